package tadpole.debugger.session;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.Recording;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopId;
import tadpole.debugger.Timeline;
import tadpole.debugger.VariableHandle;
import tadpole.vm.runtime.intrinsics.state.Fingerprint;

/** Passes the timeline's requests to the worker. */
record WorkerTimeline(Worker worker) implements Timeline {
    @Override
    public void stepBack(StepKind kind) {
        worker.tellRun(run -> run.moves.stepBack(kind));
    }

    @Override
    public void reverseContinue() {
        worker.tellRun(run -> run.moves.reverseContinue());
    }

    @Override
    public CompletableFuture<Void> goToLastWrite(StopId stop, VariableHandle variable) {
        return worker.atStop(stop, (run, inspector) -> {
                    run.moves.goToLastWrite(inspector.subjectOf(variable));
                    return true;
                })
                .thenAccept(done -> {});
    }

    @Override
    public void goToEvent(int event) {
        worker.tellRun(run -> run.moves.goToEvent(event));
    }

    @Override
    public void goToPresent() {
        worker.tellRun(run -> run.moves.goToPresent());
    }

    @Override
    public void branchHere() {
        worker.tellRun(run -> run.moves.branchHere());
    }

    @Override
    public CompletableFuture<List<Turn>> turns() {
        return worker.ask(() -> {
            GameRun run = worker.run();
            return run == null ? List.of() : run.history.transcript().turns();
        });
    }

    @Override
    public CompletableFuture<Recording> recording() {
        return worker.ask(() -> {
            GameRun run = worker.run();
            return run == null ? Recording.EMPTY : run.history.recording(run.suspension.isMidTurn());
        });
    }

    @Override
    public CompletableFuture<Long> fingerprint(StopId stop) {
        return worker.atStop(stop, (run, inspector) -> {
            run.lenses.evaluator().endTrial();
            return Fingerprint.of(run.vm);
        });
    }
}
