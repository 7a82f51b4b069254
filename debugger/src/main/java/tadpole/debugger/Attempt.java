package tadpole.debugger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of trying some input on a fork.
 *
 * @param text what the main window gained, as plain text, with each typed line but the one that began the attempt
 * @param errors the first few run-time errors, caught or not, and an exception that ended the game
 * @param after null if the game was cut off or failed
 */
public record Attempt(
        String text,
        Outcome outcome,
        String explanation,
        List<GameError> errors,
        @Nullable Snapshot after) {
    /** Why the attempt is over. The explanation says more, for all but the first two. */
    public enum Outcome {
        /** The game waits for the player, and can go on from the snapshot. */
        PROMPT,
        ENDED,
        /** The game shows a dialog, which no snapshot can go on from. Try again, with the answer after the command. */
        NEEDS_ANSWER,
        /** The game cannot go on, as when its image is damaged. */
        FAILED,
        /** It ran too long, printed too much or used too much memory. */
        CUT_OFF
    }

    /** An error, with the calls that were in progress, innermost first. */
    public record GameError(String message, List<FrameView> stack) {
        public GameError {
            stack = List.copyOf(stack);
        }
    }

    public Attempt {
        errors = List.copyOf(errors);
    }
}
