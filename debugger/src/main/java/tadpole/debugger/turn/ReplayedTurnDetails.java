package tadpole.debugger.turn;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.LogEntry;
import tadpole.debugger.TurnDetails;
import tadpole.debugger.TurnLine;
import tadpole.debugger.replay.Replays;

/** Answers each question by a replay. One of the whole run may take long, so it has a VM of its own. */
public record ReplayedTurnDetails(Replays ofTurns, Replays ofRun) implements TurnDetails {
    @Override
    public CompletableFuture<List<TurnLine>> changes(int turn) {
        return ofTurns.ask(replayer -> TurnChanges.of(replayer, turn));
    }

    @Override
    public CompletableFuture<List<TurnLine>> calls(int turn) {
        return ofTurns.ask(replayer -> {
            CallRecorder recorder = new CallRecorder(replayer);
            replayer.play(turn, recorder);
            return recorder.lines();
        });
    }

    @Override
    public CompletableFuture<List<LogEntry>> pastLog(List<BreakpointSpec> breakpoints, int most) {
        List<BreakpointSpec> logging = breakpoints.stream()
                .filter(spec -> !spec.logMessage().isEmpty())
                .toList();
        return ofRun.ask(replayer -> PastLog.of(replayer, logging, most));
    }
}
