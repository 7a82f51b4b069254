package tadpole.debugger.session;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Filters;
import tadpole.debugger.StopReason;
import tadpole.debugger.breakpoints.Breakpoints;
import tadpole.debugger.control.Cause;
import tadpole.debugger.control.Stepper;
import tadpole.debugger.moment.Site;
import tadpole.debugger.timeline.Autopilot;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/** Whether a step, a pause, a breakpoint or an error stops the game at a site. */
final class StopCauses {
    private final CallStack stack;
    private final Stepper stepper;
    private final Breakpoints breakpoints;
    private final PauseRequest pause;
    private final Autopilot autopilot;
    private final Supplier<Filters> filters;

    /** What the call that a step has just left gave back, until the next site. */
    private long returned = Value.EMPTY;

    StopCauses(
            CallStack stack,
            Stepper stepper,
            Breakpoints breakpoints,
            PauseRequest pause,
            Autopilot autopilot,
            Supplier<Filters> filters) {
        this.stack = stack;
        this.stepper = stepper;
        this.breakpoints = breakpoints;
        this.pause = pause;
        this.autopilot = autopilot;
        this.filters = filters;
    }

    @Nullable
    Cause at(Site site) {
        Frame frame = stack.innermost();
        if (site.isPoll()) {
            return frame == null ? null : advancePause();
        }
        StopReason goal = frame != null && site.kind() == Site.Kind.TRAP ? stepper.reasonToStop(frame) : null;
        Cause cause = autopilot.suspendsBreakpoints() ? null : breakpointOrErrorAt(site, true);
        return goal != null && (cause == null || goal == StopReason.DEBUG_BREAK) ? Cause.of(goal) : cause;
    }

    /** A pause waits one poll for a statement. If none comes, this is an empty loop, an intrinsic or a release image. */
    private @Nullable Cause advancePause() {
        if (!pause.isPending()) {
            return null;
        } else if (pause.startAwaitingStatement()) {
            stepper.stopAtNextStatement(StopReason.PAUSE);
            return null;
        }
        return Cause.of(StopReason.PAUSE);
    }

    @Nullable
    Cause breakpointOrErrorAt(Site site, boolean forwards) {
        if (site.fault() != null && filters.get().stopOnErrors()) {
            return new Cause(StopReason.ERROR, "Run-time error: " + site.fault().describe());
        }
        return breakpoints.check(site, forwards);
    }

    void breakRequested() {
        Frame frame = stack.innermost();
        if (frame != null && !autopilot.suspendsBreakpoints()) {
            stepper.stopAfterInstruction(StopReason.DEBUG_BREAK, frame);
        }
    }

    void frameExited(Frame caller, boolean byException) {
        if (stepper.frameExited(caller, byException)) {
            returned = stack.result();
        }
    }

    /** What a step's call gave back, or {@link Value#EMPTY}. It is handed out once. */
    long takeReturned() {
        long result = returned;
        returned = Value.EMPTY;
        return result;
    }

    /** The game has stopped or left, so no step or pause is under way any more. */
    void clearGoals() {
        pause.withdraw();
        stepper.clearGoal();
    }

    /** The run has jumped along its timeline. */
    void forgetValues() {
        breakpoints.forgetValues();
    }
}
