package tadpole.debugger;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.moment.Moment;

/**
 * What any game can be asked about a turn of the session's run. Turn 0 is the game's opening. Each answer comes from a replay
 * on a spare VM, so asking never changes the run, and works while the game is running. Futures fail with {@link
 * DebugException}.
 */
public interface TurnDetails {
    /**
     * A call that began in the turn.
     *
     * @param frame as a stack trace would show it as it begins
     * @param result null if an exception ended it, or it has not ended
     * @param moment for {@link Timeline#goTo}
     */
    record Call(FrameView frame, @Nullable String result, Moment moment, List<Call> callees) {
        public Call {
            callees = List.copyOf(callees);
        }
    }

    /** The outermost calls, in order. */
    CompletableFuture<List<Call>> calls(int turn);
}
