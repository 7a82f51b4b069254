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
 * @param atPrompt whether the game is about to read the player's input, and so is between turns
 */
public record Stop(
        StopId id,
        StopReason reason,
        String description,
        List<FrameView> frames,
        int depth,
        List<BreakpointSpec> hit,
        boolean inPast,
        boolean atPrompt) {
    /** The description of a stop about which there is no more to say than which breakpoint it was. */
    public static final String AT_BREAKPOINT = "Stopped at a breakpoint";

    public Stop {
        frames = List.copyOf(frames);
        hit = List.copyOf(hit);
    }

    /** A stop in the middle of a turn. */
    public Stop(
            StopId id,
            StopReason reason,
            String description,
            List<FrameView> frames,
            int depth,
            List<BreakpointSpec> hit,
            boolean inPast) {
        this(id, reason, description, frames, depth, hit, inPast, false);
    }

    /** Whether the run has only been taken to one of its prompts, where the player can go on by typing. */
    public boolean isVisitToPrompt() {
        return atPrompt && reason == StopReason.TRAVEL;
    }
}
