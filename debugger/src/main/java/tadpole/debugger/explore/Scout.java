package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.vm.runtime.value.Value;

/** Plays the turns of one episode, and notes what they reach and what seems wrong with them. */
final class Scout {
    /** A suspect, with the route whose last step showed it, and the room in which that ended. */
    record Sighting(Suspect suspect, Route route, long room) {}

    /**
     * A turn, with the route that it ends.
     *
     * @param isNews whether it reached a line or printed a passage that nothing had before
     */
    record Outcome(Turn turn, Route route, boolean isNews) {}

    final Groundwork groundwork;
    final Roads roads;
    final Tester tester;
    final Knowledge knowledge;
    final List<Sighting> sightings = new ArrayList<>();

    private final Checks checks;
    private final BooleanSupplier isOver;
    private int tries;

    /** Each costs as much as the whole of an episode. */
    private boolean hasHung;

    Scout(
            Groundwork groundwork,
            Roads roads,
            Checks checks,
            Tester tester,
            Knowledge knowledge,
            BooleanSupplier isOver) {
        this.groundwork = groundwork;
        this.roads = roads;
        this.checks = checks;
        this.tester = tester;
        this.knowledge = knowledge;
        this.isOver = isOver;
        tester.lines().startFrom(knowledge.lines);
    }

    int tries() {
        return tries;
    }

    boolean mayGoOn(int mostTries) {
        return tries < mostTries && !hasHung && !isOver.getAsBoolean();
    }

    /** Null if there is no command, or it has hung twice. That too counts as a try, so that an episode always ends. */
    @Nullable
    Outcome attempt(Node from, @Nullable Command command) {
        if (command == null || knowledge.countOf(banOn(from, command)) > 1) {
            tries++;
            return null;
        }
        Outcome outcome = attempt(from, Route.Step.of(command, from.standing().room()), Tester.BRIEF);
        if (outcome.turn().outcome() == Attempt.Outcome.CUT_OFF) {
            hasHung = true;
            knowledge.count(banOn(from, command));
        }
        return outcome;
    }

    private static long banOn(Node from, Command command) {
        long subject = command.direct() == Value.NIL
                ? Keys.of(command.key(), from.standing().room())
                : command.direct();
        return Keys.of(command.verb().action(), subject);
    }

    Outcome attempt(Node from, Route.Step step, int patience) {
        tries++;
        Turn turn = tester.play(from.standing().state(), step, patience);
        return note(from.standing(), from.route().then(step), turn);
    }

    /** {@code before} is null for the opening. */
    Outcome note(@Nullable Standing before, Route route, Turn turn) {
        int known = knowledge.lines.cardinality() + knowledge.passages.cardinality();
        knowledge.lines.or(tester.lines().reached());
        turn.passages().forEach(shown -> knowledge.passages.set(shown.passage().number()));
        boolean isNews = knowledge.lines.cardinality() + knowledge.passages.cardinality() > known;
        Standing after = turn.after();
        if (after != null && after.room() != Value.NIL && (before == null || before.room() != after.room())) {
            knowledge.noteArrival(after.room(), route);
            if (before != null && before.room() != Value.NIL && after.canGoOn()) {
                knowledge.noteMove(new Knowledge.Move(before.room(), after.room()), route);
            }
        }
        for (Suspect suspect : checks.of(tester, before, route.last(), turn, knowledge::mark)) {
            if (knowledge.mark(Keys.of(suspect.identity()))) {
                sightings.add(new Sighting(suspect, route, after == null ? Value.NIL : after.room()));
            }
        }
        // A check may have played on, and what that reaches is not this route's.
        tester.lines().startFrom(knowledge.lines);
        return new Outcome(turn, route, isNews);
    }
}
