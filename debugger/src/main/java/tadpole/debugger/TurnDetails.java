package tadpole.debugger;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * What any game can be asked about the turns of the session's run. Turn 0 is the game's opening. Each answer comes from a replay
 * on a spare VM, so asking never changes the run, and works while the game is running. Cancelling a future stops its replay.
 * Futures fail with {@link DebugException}.
 */
public interface TurnDetails {
    /** The properties, elements and entries that differ after a turn, each with its write. The library's are folded. */
    CompletableFuture<List<TurnLine>> changes(int turn);

    /** The calls that began in a turn, with their arguments and results. The library's are folded. */
    CompletableFuture<List<TurnLine>> calls(int turn);

    /**
     * What some logging breakpoints would have said, had they been set all along, in order. If that is more than {@code most}
     * messages, the first entry says how many are left out.
     *
     * @param breakpoints as {@link DebugSession#setBreakpoints} has verified them
     */
    CompletableFuture<List<LogEntry>> pastLog(List<BreakpointSpec> breakpoints, int most);
}
