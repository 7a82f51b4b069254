package tadpole.debugger.session;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.Timeline;
import tadpole.debugger.replay.RecordedRun;
import tadpole.debugger.timeline.Excerpt;

/** Passes a replay's requests to the worker, and waits. */
record WorkerRecordedRun(Worker worker) implements RecordedRun {
    @Override
    public List<Timeline.Turn> turns() {
        return ask(TimelineCommands::turns);
    }

    @Override
    public Excerpt excerpt(int firstTurn, int lastTurn) {
        return ask(timeline -> timeline.excerpt(firstTurn, lastTurn));
    }

    @Override
    public @Nullable Object identityOf(int event) {
        return ask(timeline ->
                        Optional.ofNullable(timeline.history().transcript().momentOf(event)))
                .orElse(null);
    }

    @Override
    public SortedMap<Integer, ScreenEvent> shownBetween(int from, int to) {
        return ask(timeline -> timeline.history().transcript().shownBetween(from, to));
    }

    private <T> T ask(Function<TimelineCommands, T> request) {
        return await(worker.ask(() -> {
            RunControls run = worker.run();
            if (run == null) {
                throw new DebugException("The game has not been started.");
            }
            return request.apply(run.timeline());
        }));
    }

    static <T> T await(CompletableFuture<T> answer) {
        try {
            return answer.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof DebugException refusal ? refusal : e;
        }
    }
}
