package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.story.Repertoire;
import tadpole.debugger.story.Verb;
import tadpole.vm.runtime.value.Value;

/** An episode of the guided search. It tries commands from a state, and moves on when one of them gets somewhere. */
final class Expedition {
    private static final int MOST_REPEATS = 12;

    /** One episode in so many lets every turn stand, since some things happen only as time passes. */
    private static final int DRIFTING = 10;

    /** A state that one command has led to, and whether it is a better place to be than the one before. */
    private record Arrival(Node node, boolean isNews, boolean isBetter) {}

    private final Scout scout;
    private final Groundwork groundwork;
    private final Knowledge knowledge;
    private final RandomGenerator random;
    private final List<Strategy.Kept> kept = new ArrayList<>();
    private final Node start;

    Expedition(Scout scout, RandomGenerator random, Node start) {
        this.scout = scout;
        groundwork = scout.groundwork;
        knowledge = scout.knowledge;
        this.random = random;
        this.start = start;
    }

    List<Strategy.Kept> play(int mostTries) {
        boolean isDrifting = random.nextInt(DRIFTING) == 0;
        Node node = start;
        Menu menu = null;
        while (scout.mayGoOn(mostTries)) {
            boolean isAsked = node.standing().prompt() == Repertoire.Prompt.ANSWER;
            menu = menu == null && !isAsked ? new Menu(scout, node, random) : menu;
            Menu.Choice choice = menu == null ? new Menu.Choice(answerAt(node), List.of(), true) : menu.next();
            Arrival arrival = follow(node, choice);
            if (arrival != null && !isAsked && arrival.isNews()) {
                repeat(arrival.node(), choice.command());
            }
            if (arrival != null && (arrival.isBetter() || (isDrifting && !hasLost(node, arrival.node())))) {
                node = arrival.node();
                menu = null;
            }
        }
        if (isDrifting && !node.equals(start)) {
            kept.add(keep(node, 0));
        }
        return kept;
    }

    private Strategy.Kept keep(Node node, int promise) {
        return new Strategy.Kept(
                node,
                promise,
                node.standing()
                        .state()
                        .checkpoint()
                        .bytesBeyond(start.standing().state().checkpoint()));
    }

    /** Yes, no, a number, or a word from the code that asks. */
    private Command answerAt(Node node) {
        List<String> answers = new ArrayList<>(List.of("1", "2"));
        groundwork
                .verbsFor(Repertoire.Purpose.ANSWER)
                .forEach(verb -> answers.addAll(
                        Collections.nCopies(3, verb.phrasings().get(0).text())));
        answers.addAll(scout.tester.read(node.standing().state(), this::wordsOfAsker));
        String answer = answers.get(random.nextInt(answers.size()));
        Verb verb = new Verb(Value.NIL, "", null, true, false, List.of(), List.of(), List.of());
        return new Command(verb, answer, Value.NIL, Value.NIL, null);
    }

    private List<String> wordsOfAsker(Tester.View view) {
        return view.tools().vm().interpreter().stack().frames().stream()
                .map(groundwork.sources::locationOf)
                .filter(groundwork::isAuthors)
                .limit(1)
                .flatMap(line ->
                        groundwork
                                .code
                                .within(groundwork.sources.methodsAround(Objects.requireNonNull(line)))
                                .words()
                                .stream())
                .toList();
    }

    /** Much text changes when a command is given again. */
    private void repeat(Node from, Command command) {
        Menu.Choice again = new Menu.Choice(command, List.of(), false);
        Node node = from;
        for (int count = 0;
                count < MOST_REPEATS
                        && node.standing().room() == from.route().last().room();
                count++) {
            Arrival arrival = node.standing().prompt() == Repertoire.Prompt.COMMAND ? follow(node, again) : null;
            if (arrival == null || !(arrival.isNews() || count == 0)) {
                return;
            }
            node = arrival.node();
        }
    }

    private static boolean hasLost(Node before, Node after) {
        return after.standing().world().carried() < before.standing().world().carried();
    }

    /** Null if the game cannot go on from there. */
    private @Nullable Arrival follow(Node from, Menu.Choice choice) {
        Command command = choice.command();
        Scout.Outcome outcome = scout.attempt(from, command);
        Standing after = outcome == null ? null : outcome.turn().after();
        if (outcome == null || after == null || !after.canGoOn()) {
            choice.keys().forEach(knowledge::count);
            return null;
        }
        Appraisal appraisal = new Appraisal(scout, from, outcome, after);
        Node node = appraisal.node;
        boolean hasGained = node.achieved().size() > from.achieved().size();
        choice.keys().stream()
                .filter(key -> !hasGained || key != Menu.letdowns(command))
                .forEach(knowledge::count);
        if (appraisal.promise >= 0) {
            kept.add(keep(node, appraisal.promise));
        }
        boolean hasMoved = after.room() != from.standing().room();
        boolean isAsked = after.prompt() == Repertoire.Prompt.ANSWER;
        boolean isBetter;
        if (from.standing().prompt() == Repertoire.Prompt.ANSWER || isAsked) {
            isBetter = choice.isJourney() || outcome.isNews() || random.nextBoolean();
        } else if (hasMoved) {
            isBetter = choice.isJourney() || (hasGained && random.nextInt(3) == 0);
        } else {
            isBetter = hasGained && (!hasLost(from, node) || random.nextBoolean());
        }
        return new Arrival(node, outcome.isNews(), isBetter);
    }
}
