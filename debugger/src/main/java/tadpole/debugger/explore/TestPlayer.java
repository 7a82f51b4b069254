package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import tadpole.debugger.Attempt;

/** Plays one of the author's tests, and keeps every turn of it as a state to explore from. */
record TestPlayer(Node opening, List<String> lines) implements Strategy.Episode {
    private static final int PROMISE = 2;

    /** A longer test keeps only some of its turns at first, since they all must fit in memory until it ends. */
    private static final int MOST_KEPT = 400;

    @Override
    public List<Strategy.Kept> play(Scout scout, RandomGenerator random, int mostTries) {
        List<Strategy.Kept> kept = new ArrayList<>();
        Node node = opening;
        int start = 0;
        for (int end = 1; end <= lines.size() && scout.mayGoOn(Integer.MAX_VALUE); end++) {
            Route.Step step = new Route.Step(
                    List.copyOf(lines.subList(start, end)),
                    null,
                    node.standing().room());
            Scout.Outcome outcome = scout.attempt(node, step, Tester.PATIENT);
            Standing after = outcome.turn().after();
            if (after != null) {
                Appraisal appraisal = new Appraisal(scout, node, outcome, after);
                long bytes = after.state()
                        .checkpoint()
                        .bytesBeyond(node.standing().state().checkpoint());
                node = appraisal.node;
                start = end;
                if (after.canGoOn() && (appraisal.promise >= 0 || random.nextInt(lines.size()) < MOST_KEPT)) {
                    kept.add(new Strategy.Kept(node, PROMISE + Math.max(0, appraisal.promise), bytes));
                }
            } else if (outcome.turn().outcome() != Attempt.Outcome.NEEDS_ANSWER) {
                break;
            }
        }
        return kept;
    }
}
