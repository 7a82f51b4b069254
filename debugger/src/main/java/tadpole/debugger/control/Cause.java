package tadpole.debugger.control;

import java.util.List;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.StopReason;

/**
 * Why the game is to stop.
 *
 * @param isInValue whether the stop is in a property without code that is about to be read or displayed
 */
public record Cause(StopReason reason, String description, List<BreakpointSpec> hit, boolean isInValue) {
    public Cause(StopReason reason, String description) {
        this(reason, description, List.of(), false);
    }

    public Cause inValue() {
        return new Cause(reason, description, hit, true);
    }

    public static Cause of(StopReason reason) {
        return new Cause(
                reason,
                switch (reason) {
                    case ENTRY -> "Stopped at the start of the game";
                    case STEP -> "Stopped after a step";
                    case DEBUG_BREAK -> "The game broke into the debugger";
                    case PAUSE -> "Paused";
                    default -> "Stopped";
                });
    }
}
