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
import tadpole.debugger.timeline.Recorder;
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
    private final Recorder recorder;
    private final Supplier<Filters> filters;

    /** What the call that a step has just left gave back, until the next site. */
    private long returned = Value.EMPTY;

    StopCauses(
            CallStack stack,
            Stepper stepper,
            Breakpoints breakpoints,
            PauseRequest pause,
            Autopilot autopilot,
            Recorder recorder,
            Supplier<Filters> filters) {
        this.stack = stack;
        this.stepper = stepper;
        this.breakpoints = breakpoints;
        this.pause = pause;
        this.autopilot = autopilot;
        this.recorder = recorder;
        this.filters = filters;
    }

    @Nullable
    Cause at(Site site) {
        Frame frame = stack.innermost();
        if (site.isPoll()) {
            return frame == null ? null : advancePause();
        } else if (site.kind() == Site.Kind.INPUT && stepper.isAdrift()) {
            return endStepAtPrompt();
        }
        StopReason goal = frame != null && site.kind() == Site.Kind.TRAP ? stepper.reasonToStop(frame) : null;
        Cause cause = autopilot.suspendsBreakpoints() ? null : breakpointOrErrorAt(site, true);
        return goal != null && (cause == null || goal == StopReason.DEBUG_BREAK) ? Cause.of(goal) : cause;
    }

    /** A step ends with its turn. Where no player is needed for the next, the game must not run on into it. */
    private @Nullable Cause endStepAtPrompt() {
        stepper.clearGoal();
        return recorder.isReplaying() || autopilot.hasInput()
                ? new Cause(StopReason.STEP, "The step ended where the game asks for input")
                : null;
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
        Cause error = errorAt(site);
        return error != null ? error : breakpoints.check(site, forwards);
    }

    @Nullable
    Cause errorAt(Site site) {
        return site.fault() != null && filters.get().stopOnErrors()
                ? new Cause(StopReason.ERROR, "Run-time error: " + site.fault().describe())
                : null;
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
