package tadpole.debugger.session;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StopDetails;
import tadpole.debugger.StopId;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.debugger.inspect.Inspector;
import tadpole.debugger.replay.LinesRun;
import tadpole.vm.runtime.core.interpreter.Frame;

/** Passes questions about a stop to the worker, or to a replay. */
record WorkerStopDetails(Worker worker, SpareServices spares) implements StopDetails {
    @Override
    public CompletableFuture<CallValues> values(StopId stop, int frameIndex) {
        return worker.inspect(stop, inspector -> inspector.callValues(frameIndex));
    }

    @Override
    public CompletableFuture<Set<SourceLocation>> linesRun(StopId stop, int frameIndex) {
        CompletableFuture<LinesRun.Call> call = worker.atStop(stop, (run, inspector) -> {
            Frame frame = inspector.frame(frameIndex);
            return new LinesRun.Call(
                    frame.method().address(),
                    frame.depth(),
                    Objects.requireNonNull(run.suspension().moment()),
                    run.timeline().history().transcript().nextEvent());
        });
        return spares.replays().ask(replayer -> LinesRun.of(WorkerRecordedRun.await(call), replayer));
    }

    @Override
    public CompletableFuture<VariableView> resultOf(StopId stop, VariableHandle method) {
        return worker.inspect(stop, inspector -> inspector.resultOf(method));
    }

    @Override
    public CompletableFuture<List<StepTarget>> stepTargets(StopId stop) {
        return worker.inspect(stop, Inspector::stepTargets);
    }

    @Override
    public CompletableFuture<Void> stepInto(StopId stop, int targetId) {
        return worker.atStop(stop, (run, inspector) -> {
                    if (inspector.stepTargets().stream().noneMatch(target -> target.id() == targetId)) {
                        throw new DebugException("This line has no such call to step into.");
                    }
                    run.steps().stepInto(targetId - 1);
                    return true;
                })
                .thenAccept(done -> {});
    }
}
