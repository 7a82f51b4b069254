package tadpole.debugger.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;

/**
 * What came of one step.
 *
 * @param reply the plain text, without the next prompt
 * @param markup all that was written, with its tags
 * @param failure a run-time error, or that the command did not return
 * @param after null unless the game waits for a line
 */
record Turn(
        Attempt.Outcome outcome,
        String reply,
        String markup,
        List<Passages.Shown> passages,
        @Nullable Suspect failure,
        @Nullable Standing after) {}
