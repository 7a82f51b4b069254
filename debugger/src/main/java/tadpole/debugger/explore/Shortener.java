package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.debugger.Finding;
import tadpole.debugger.fork.GameState;

/** Replays a route from the start of the game to see that it shows a fault, and takes out the steps that it does not need. */
final class Shortener {
    /** Tells whether the last step of a script has shown the fault. */
    interface Proof {
        /** The fault as it was seen this time, or null. {@code before} is null for the opening. */
        @Nullable
        Suspect of(Tester tester, @Nullable Standing before, Route.Step step, Turn turn);
    }

    /** In ordinary turns. */
    private static final int COST_OF_A_HANG = 60;

    private static final int MOST_STATES = 64;

    private final Tester tester;
    private final Turn opening;
    private final Proof proof;
    private final BooleanSupplier isLate;
    private int turnsLeft;

    /** The best script so far, and as far as they are known the states before every {@link #stride}th step of it. */
    private List<Route.Step> steps = List.of();

    private final List<GameState> states = new ArrayList<>();
    private int stride = 1;

    /** After {@code mostTurns}, or once it {@code isLate}, the script is left as it is. */
    Shortener(Tester tester, Turn opening, Proof proof, int mostTurns, BooleanSupplier isLate) {
        this.tester = tester;
        this.opening = opening;
        this.proof = proof;
        this.isLate = isLate;
        turnsLeft = mostTurns;
    }

    /** Null if the route does not show the fault after all. {@code shortcut} is a way to the room of its last step. */
    @Nullable
    Finding shorten(List<Route.Step> route, List<Route.Step> shortcut) {
        Standing start = opening.after();
        if (route.isEmpty() || start == null) {
            Suspect atOnce = proof.of(tester, null, Route.OPENING.last(), opening);
            return atOnce == null ? null : atOnce.after(List.of());
        }
        states.add(start.state());
        steps = route;
        stride = 1 + route.size() / MOST_STATES;
        List<Route.Step> last = route.subList(route.size() - 1, route.size());
        if (route.size() > 1 && !adopt(last, 0)) {
            adopt(Stream.concat(shortcut.stream(), last.stream()).toList(), 0);
        }
        int length;
        do {
            length = steps.size();
            dropDetours();
            for (int size = Integer.highestOneBit(Math.max(1, steps.size() / 2)); size > 0; size /= 2) {
                dropRuns(size);
            }
        } while (steps.size() < length);
        Suspect shown = test(steps, 0, Tester.PATIENT);
        return shown == null ? null : shown.after(steps);
    }

    /** Takes out what was done between two visits to a room. */
    private void dropDetours() {
        for (int from = 0; from < steps.size(); from++) {
            int back = steps.size() - 1;
            while (steps.get(back).room() != steps.get(from).room()) {
                back--;
            }
            if (back > from + 1
                    && (from == 0
                            || steps.get(from - 1).room() != steps.get(from).room())) {
                drop(from, back);
            }
        }
    }

    /** From the end, since what comes before a cut need not be played again. */
    private void dropRuns(int size) {
        for (int end = steps.size() - 1; end > 0; end -= size) {
            drop(Math.max(0, end - size), end);
        }
    }

    private void drop(int start, int end) {
        List<Route.Step> shorter = new ArrayList<>(steps);
        shorter.subList(start, end).clear();
        adopt(shorter, start);
    }

    /** {@code shared} steps are as in the best script. */
    private boolean adopt(List<Route.Step> candidate, int shared) {
        if (candidate.size() > steps.size()
                || turnsLeft <= 0
                || isLate.getAsBoolean()
                || test(candidate, shared, Tester.BRIEF) == null) {
            return false;
        }
        steps = candidate;
        states.subList(Math.min(states.size(), shared / stride + 1), states.size())
                .clear();
        return true;
    }

    private @Nullable Suspect test(List<Route.Step> script, int shared, int patience) {
        int last = script.size() - 1;
        GameState state = stateAt(shared / stride);
        List<String> lines = linesOf(script.subList(shared - shared % stride, last));
        state = state == null || lines.isEmpty() ? state : tester.skip(state, lines);
        turnsLeft -= lines.size() + 1;
        if (state == null) {
            return null;
        }
        Standing before = tester.standingAt(state);
        Turn turn = tester.play(state, script.get(last), patience);
        turnsLeft -= turn.outcome() == Attempt.Outcome.CUT_OFF ? COST_OF_A_HANG : 0;
        return proof.of(tester, before, script.get(last), turn);
    }

    private @Nullable GameState stateAt(int index) {
        while (states.size() <= index) {
            int known = states.size() - 1;
            GameState next =
                    tester.skip(states.get(known), linesOf(steps.subList(known * stride, (known + 1) * stride)));
            turnsLeft -= stride;
            if (next == null) {
                return null;
            }
            states.add(next);
        }
        return states.get(index);
    }

    private static List<String> linesOf(List<Route.Step> script) {
        return script.stream().flatMap(step -> step.lines().stream()).toList();
    }
}
