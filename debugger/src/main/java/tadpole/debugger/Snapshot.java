package tadpole.debugger;

import org.jspecify.annotations.Nullable;

/**
 * The whole state of a game, with its files. It never changes, and shares with other snapshots whatever it has in common
 * with them. Any number of {@link Forks} of its session can go on from it at once.
 */
public interface Snapshot {
    /** What the game waits for: a line or a key. Null if it cannot go on, so that the snapshot can only be compared. */
    @Nullable
    InputKind awaits();
}
