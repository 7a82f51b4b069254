package tadpole.debugger.session;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.Recording;
import tadpole.debugger.Snapshot;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopId;
import tadpole.debugger.Timeline;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.inspect.Inspector;
import tadpole.debugger.moment.Moment;

/** Passes the timeline's requests to the worker. */
record WorkerTimeline(Worker worker) implements Timeline {
    @Override
    public void stepBack(StepKind kind) {
        worker.tellRun(run -> run.timeline().stepBack(kind));
    }

    @Override
    public void reverseContinue() {
        worker.tellRun(run -> run.timeline().reverseContinue());
    }

    @Override
    public CompletableFuture<Void> goToLastWrite(StopId stop, VariableHandle variable) {
        return worker.atStop(stop, (run, inspector) -> {
                    run.timeline().goToLastWrite(inspector.subjectOf(variable));
                    return true;
                })
                .thenAccept(done -> {});
    }

    @Override
    public void goToEvent(int event) {
        worker.tellRun(run -> run.timeline().goToEvent(event));
    }

    @Override
    public void goTo(Moment moment, String description) {
        worker.tellRun(run -> run.timeline().goTo(moment, description));
    }

    @Override
    public void goToPresent() {
        worker.tellRun(run -> run.timeline().goToPresent());
    }

    @Override
    public void branchHere() {
        worker.tellRun(run -> run.timeline().branchHere());
    }

    @Override
    public CompletableFuture<List<Turn>> turns() {
        return worker.ask(() -> {
            RunControls run = worker.run();
            return run == null ? List.of() : run.timeline().turns();
        });
    }

    @Override
    public CompletableFuture<Recording> recording() {
        return worker.ask(() -> {
            RunControls run = worker.run();
            return run == null ? Recording.EMPTY : run.timeline().recording();
        });
    }

    @Override
    public CompletableFuture<Long> fingerprint(StopId stop) {
        return worker.inspect(stop, Inspector::fingerprint);
    }

    @Override
    public CompletableFuture<Snapshot> snapshot(StopId stop) {
        return worker.atStop(stop, (run, inspector) -> run.snapshots().take());
    }
}
