package tadpole.debugger.explore;

import java.util.Set;

/**
 * A state that the search can go on from.
 *
 * @param achieved all that has been brought about on the way, even what has since been undone
 */
record Node(Standing standing, Route route, Set<WorldState.Fact> achieved) {
    /** What is in hand counts again, so that of two ways to the same place the one that loses nothing is ahead. */
    int progress() {
        return achieved.size() + standing.world().carried();
    }
}
