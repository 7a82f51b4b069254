package tadpole.debugger.origin;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Checkpoint;

/**
 * What tracing a turn has found.
 *
 * @param before the state at its beginning
 * @param printed by screen event
 * @param identity that of the last event, which stays the same for as long as the trace is true of the run
 */
record Trace(
        int turn,
        Checkpoint before,
        Map<Integer, Printed> printed,
        @Nullable Leavings leavings,
        int lastEvent,
        @Nullable Object identity) {}
