package tadpole.debugger.replay;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Launch;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.fork.SpareThreads;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.VmOptions;

/** Answers questions about the author's run, one at a time, on a thread and a VM that are made when first needed. */
public final class Replays implements AutoCloseable {
    private final SpareThreads thread = new SpareThreads("tadpole-replay", 1);
    private final Supplier<Replayer> factory;

    /** Confined to the thread. */
    private @Nullable Replayer idle;

    /** {@code options} gives those of the session's own runs, anew each time. */
    public Replays(LoadedGame game, Launch launch, Supplier<VmOptions> options, SourceMap sources, RecordedRun run) {
        factory = () -> new Replayer(game, launch, options.get(), sources, run);
    }

    /** The answer must hold no VM object. Cancelling the future stops a replay in progress. */
    public <T> CompletableFuture<T> ask(Function<Replayer, T> question) {
        return thread.submit(cancelled -> {
            Replayer replayer = idle != null ? idle : factory.get();
            idle = replayer;
            replayer.cancelWhen(cancelled);
            return question.apply(replayer);
        });
    }

    @Override
    public void close() {
        thread.close();
    }
}
