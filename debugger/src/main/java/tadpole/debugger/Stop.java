package tadpole.debugger;

import java.util.List;

/**
 * One stop of the game.
 *
 * @param description a sentence for the user, such as the text of the error
 * @param frames the innermost frames; {@link DebugSession#frames} has the rest of a very deep stack
 * @param depth the number of frames on the whole stack
 */
public record Stop(StopId id, StopReason reason, String description, List<FrameView> frames, int depth) {
    public Stop {
        frames = List.copyOf(frames);
    }
}
