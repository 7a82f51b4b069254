package tadpole.ui.session;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import tadpole.debugger.Recording;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopId;
import tadpole.debugger.Timeline;
import tadpole.debugger.VariableHandle;

/** A timeline whose moves set off and leave it to the test to make them arrive. */
record FakeTimeline(FakeGame game) implements Timeline {
    @Override
    public void stepBack(StepKind kind) {
        game.run("back " + kind);
    }

    @Override
    public void reverseContinue() {
        game.run("reverse");
    }

    @Override
    public void goToEvent(int event) {
        game.run("event " + event);
    }

    @Override
    public void branchHere() {}

    @Override
    public void goToPresent() {
        game.run("present");
    }

    @Override
    public CompletableFuture<List<Turn>> turns() {
        return CompletableFuture.completedFuture(game.turns);
    }

    @Override
    public CompletableFuture<Void> goToLastWrite(StopId stop, VariableHandle variable) {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<Recording> recording() {
        throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<Long> fingerprint(StopId stop) {
        throw new UnsupportedOperationException();
    }
}
