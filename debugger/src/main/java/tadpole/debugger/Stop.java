package tadpole.debugger;

import java.util.List;

/**
 * One stop of the game.
 *
 * @param description a sentence for the user, such as the text of the error
 * @param frames the innermost frames; {@link DebugSession#frames} has the rest of a very deep stack
 * @param depth the number of frames on the whole stack
 * @param hit the breakpoints that caused the stop, as {@link BreakpointStatus} gave them
 * @param inPast whether the run has been further than this
 */
public record Stop(
        StopId id,
        StopReason reason,
        String description,
        List<FrameView> frames,
        int depth,
        List<BreakpointSpec> hit,
        boolean inPast) {
    /** The description of a stop about which there is no more to say than which breakpoint it was. */
    public static final String AT_BREAKPOINT = "Stopped at a breakpoint";

    public Stop {
        frames = List.copyOf(frames);
        hit = List.copyOf(hit);
    }
}
