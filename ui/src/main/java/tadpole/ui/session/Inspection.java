package tadpole.ui.session;

import java.util.concurrent.CompletableFuture;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Evaluation;
import tadpole.debugger.StopId;
import tadpole.debugger.VariableView;

/**
 * A game that holds still to be looked at, at a stop or at its prompt, and the frame that the user has chosen.
 *
 * @param edits counts the user's changes, so that whatever shows a value fetches it again after each
 */
public record Inspection(DebugSession service, StopId stop, int frame, int edits) {
    public CompletableFuture<VariableView> evaluate(String expression, Evaluation mode) {
        return service.evaluate(stop, frame, expression, mode);
    }

    Inspection inFrame(int index) {
        return new Inspection(service, stop, index, edits);
    }

    Inspection edited() {
        return new Inspection(service, stop, frame, edits + 1);
    }
}
