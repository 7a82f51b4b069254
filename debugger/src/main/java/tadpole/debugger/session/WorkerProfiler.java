package tadpole.debugger.session;

import java.util.concurrent.CompletableFuture;
import tadpole.debugger.DebugException;
import tadpole.debugger.Profiler;

/** Passes the profiler's requests to the worker. */
record WorkerProfiler(Worker worker) implements Profiler {
    @Override
    public void start() {
        worker.change(
                () -> worker.state.profiling = true, run -> run.instruments().startProfile());
    }

    @Override
    public CompletableFuture<Node> stop() {
        return worker.ask(() -> {
            worker.state.profiling = false;
            RunControls run = worker.run();
            if (run == null) {
                throw new DebugException("There is no run to profile.");
            }
            return run.instruments().finishProfile();
        });
    }
}
