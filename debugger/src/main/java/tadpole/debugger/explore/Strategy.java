package tadpole.debugger.explore;

import java.util.List;
import java.util.random.RandomGenerator;

/** Decides where the episodes of each round begin, and what they do. */
interface Strategy {
    /** A few dozen tries, on one VM. It sees nothing that changes while it runs. */
    interface Episode {
        /** Returns the states that are worth going on from. */
        List<Kept> play(Scout scout, RandomGenerator random, int mostTries);
    }

    /**
     * A state to go on from.
     *
     * @param promise how much about it is new, from 0
     * @param bytes roughly the memory that keeping it takes
     */
    record Kept(Node node, int promise, long bytes) {}

    Episode next(RandomGenerator random);

    void keep(Kept kept);
}
