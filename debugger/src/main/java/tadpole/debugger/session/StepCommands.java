package tadpole.debugger.session;

import tadpole.debugger.DebugException;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopReason;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.control.Stepper;
import tadpole.debugger.edit.Edit;
import tadpole.debugger.edit.Target;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.timeline.EditTape;
import tadpole.debugger.timeline.Traveller;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;

/** The commands that move a run forwards, or pause it. */
record StepCommands(
        CallStack stack,
        SourceMap sources,
        Stepper stepper,
        Traveller traveller,
        EditTape edits,
        PauseRequest pauseRequest,
        Suspension suspension) {

    void resume() {
        suspension.resume();
    }

    void step(StepKind kind) {
        Frame frame = stack.innermost();
        if (suspension.isStopped()) {
            if (frame != null && suspension.isInValue() && (kind == StepKind.OVER || kind == StepKind.OUT)) {
                stepper.leaveValue(kind, frame);
            } else if (frame != null) {
                stepper.step(kind, frame);
            }
            suspension.resume();
        }
    }

    /** {@code call} is the index of an instruction in the innermost frame. */
    void stepInto(int call) {
        Frame frame = stack.innermost();
        if (suspension.isStopped() && frame != null) {
            stepper.stepInto(call, frame);
            suspension.resume();
        }
    }

    void runTo(SourceLocation location) {
        SourceLocation destination = sources.nearestCode(location);
        if (destination != null && !traveller.isUnderWay()) {
            stepper.stopAt(destination);
            suspension.resume();
        }
    }

    void setNextStatement(SourceLocation location) {
        Frame frame = stack.top();
        Moment now = suspension.moment();
        int offset = frame.isNative() ? -1 : sources.offsetOf(frame.method(), location);
        if (now == null || offset < 0) {
            throw new DebugException(
                    "The next statement must be in the innermost method, which " + location + " is not.");
        }
        Edit jump = new Edit(now, frame.depth(), new Target.NextStatement(offset), "");
        suspension.depart(() -> {
            stepper.stopAtNextStatement(StopReason.STEP);
            edits.make(jump);
        });
    }

    void pause() {
        if (traveller.isUnderWay()) {
            pauseRequest.cancelSearch();
        } else if (!suspension.isStopped()) {
            pauseRequest.request();
        }
    }
}
