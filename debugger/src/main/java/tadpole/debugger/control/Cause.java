package tadpole.debugger.control;

import java.util.List;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.StopReason;

/** Why the game is to stop. */
public record Cause(StopReason reason, String description, List<BreakpointSpec> hit) {
    public Cause(StopReason reason, String description) {
        this(reason, description, List.of());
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
