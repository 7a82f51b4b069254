package tadpole.debugger.client;

import java.util.Optional;
import tadpole.debugger.Ending;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;

/** Where a run stands. */
public sealed interface Position {
    /** No run has begun. */
    record Unstarted() implements Position {}

    /** The game is at work, or on its way along the timeline. */
    record Running() implements Position {}

    /** The game waits for the player, and can be inspected meanwhile. */
    record Waiting(StopId id) implements Position {}

    /** The game is stopped. */
    record Stopped(Stop stop) implements Position {}

    /** The run is over. */
    record Ended(Ending ending) implements Position {}

    /** Whether the run has not moved between the two. */
    default boolean isSameAs(Position other) {
        return getClass() == other.getClass()
                && stopId().map(StopId::serial).equals(other.stopId().map(StopId::serial));
    }

    /** The name under which the game can be inspected, if it can. */
    default Optional<StopId> stopId() {
        if (this instanceof Stopped stopped) {
            return Optional.of(stopped.stop().id());
        }
        return this instanceof Waiting waiting ? Optional.of(waiting.id()) : Optional.empty();
    }
}
