package tadpole.debugger.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import tadpole.debugger.story.Verb;

/** The rival that the search is measured against: the same grammar and vocabulary, typed at random, with no going back. */
final class RandomWalks implements Strategy {
    /** A walk that has gone on so long is likely to be stuck, and begins again. */
    private static final int LONGEST_WALK = 500;

    private final Node opening;
    private final Deque<Node> walkers = new ArrayDeque<>();

    RandomWalks(Node opening) {
        this.opening = opening;
    }

    @Override
    public Episode next(RandomGenerator unused) {
        Node start = Objects.requireNonNullElse(walkers.poll(), opening);
        return (scout, random, mostTries) -> {
            Node node = start;
            while (scout.mayGoOn(mostTries)) {
                node = stepFrom(node, scout, random);
            }
            return List.of(new Kept(node, 0, 0));
        };
    }

    private Node stepFrom(Node node, Scout scout, RandomGenerator random) {
        Composer composer =
                new Composer(scout.groundwork, scout.tester.read(node.standing().state(), Scope::new), random);
        // Each direction counts as a command of its own, as it does for a player.
        List<Verb> verbs = scout.groundwork.verbs;
        List<Command> directions = scout.roads.allDirections();
        int draw = random.nextInt(verbs.size() + directions.size());
        Command command = draw < verbs.size()
                ? composer.atRandom(verbs.get(draw), verbs.get(draw).phrasings().get(0))
                : directions.get(draw - verbs.size());
        Scout.Outcome outcome = scout.attempt(node, command);
        if (outcome == null) {
            return node;
        }
        Standing after = outcome.turn().after();
        return after == null || !after.canGoOn() || outcome.route().length() > LONGEST_WALK
                ? opening
                : new Node(after, outcome.route(), Set.of());
    }

    @Override
    public void keep(Kept kept) {
        walkers.add(kept.node());
    }
}
