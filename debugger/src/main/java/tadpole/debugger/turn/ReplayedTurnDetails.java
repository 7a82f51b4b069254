package tadpole.debugger.turn;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.TurnDetails;
import tadpole.debugger.replay.Replays;

/** Answers each question by a replay with its own observer. */
public record ReplayedTurnDetails(Replays replays) implements TurnDetails {
    @Override
    public CompletableFuture<List<Call>> calls(int turn) {
        return replays.ask(replayer -> {
            CallRecorder recorder = new CallRecorder(replayer.tools());
            replayer.play(turn, recorder);
            return recorder.outermost();
        });
    }
}
