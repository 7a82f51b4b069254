package tadpole.debugger.control;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopReason;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.interpreter.Frame;
import tadpole.vm.runtime.interpreter.Method;
import tadpole.vm.runtime.interpreter.Methods;

/**
 * Places the traps for one run's breakpoints and for the step in progress, and says whether a trap means a stop. Code
 * without traps runs at full speed, so a step over a long call traps only the method that makes it.
 */
public final class Stepper {
    private final SourceMap sources;
    private final Breakpoints breakpoints;
    private final Methods methods;
    private final Map<Method, List<Integer>> breakpointOffsets = new HashMap<>();

    /** Why the goal below will stop the game; null if there is no goal. */
    private @Nullable StopReason reason;

    /** The goal is met by a trap in a frame no deeper than this. */
    private int deepest;

    private boolean trapsEveryMethod;
    private boolean leavesCallbacks;
    private int entryAddress = -1;

    /** The frame whose end moves the goal to its caller. */
    private @Nullable Frame watched;

    /** The line that the step began on, which it must leave or come round to again. */
    private @Nullable SourceLocation startLine;

    private final Set<Integer> offsetsSeenOnStartLine = new HashSet<>();

    public Stepper(SourceMap sources, Breakpoints breakpoints, Methods methods) {
        this.sources = sources;
        this.breakpoints = breakpoints;
        this.methods = methods;
    }

    public void methodDecoded(Method method) {
        trapBreakpoints(method);
        if (trapsEveryMethod || method.address() == entryAddress) {
            trapStatements(method);
        }
    }

    /** Traps that belonged to removed breakpoints stay until the goal is next cleared, and are ignored till then. */
    public void breakpointsChanged() {
        breakpointOffsets.clear();
        for (Method method : methods.decoded()) {
            if (reason == null) {
                method.removeTraps();
            }
            trapBreakpoints(method);
        }
    }

    private void trapBreakpoints(Method method) {
        List<Integer> offsets = breakpoints.offsetsIn(method);
        if (!offsets.isEmpty()) {
            breakpointOffsets.put(method, offsets);
            offsets.forEach(method::addTrap);
        }
    }

    private static void trapStatements(Method method) {
        for (DebugTable.Line line : method.debugTable().lines()) {
            method.addTrap(line.offset());
        }
    }

    private void trapEveryMethod() {
        if (!trapsEveryMethod) {
            trapsEveryMethod = true;
            methods.decoded().forEach(Stepper::trapStatements);
        }
    }

    public void clearGoal() {
        if (reason == null) {
            return;
        }
        reason = null;
        trapsEveryMethod = false;
        entryAddress = -1;
        startLine = null;
        watch(null);
        methods.decoded().forEach(Method::removeTraps);
        breakpointOffsets.forEach((method, offsets) -> offsets.forEach(method::addTrap));
    }

    private void setGoal(StopReason why, int depth) {
        clearGoal();
        reason = why;
        deepest = depth;
    }

    private void watch(@Nullable Frame frame) {
        if (watched != null) {
            watched.reportExit(false);
        }
        watched = frame;
        if (frame != null) {
            frame.reportExit(true);
        }
    }

    /** Stops at the first statement of the function at an address, which must not have run yet. */
    public void stopOnEntering(int address) {
        setGoal(StopReason.ENTRY, Integer.MAX_VALUE);
        entryAddress = address;
    }

    public void stopAtNextStatement(StopReason why) {
        setGoal(why, Integer.MAX_VALUE);
        trapEveryMethod();
    }

    /** Stops as soon as the frame's present instruction is over. */
    public void stopAfterInstruction(StopReason why, Frame frame) {
        setGoal(why, frame.depth());
        if (frame.isNative()) {
            watch(frame);
        } else {
            frame.trapNextInstruction();
        }
    }

    public void step(StepKind kind, Frame frame) {
        setGoal(StopReason.STEP, kind == StepKind.INTO ? Integer.MAX_VALUE : kind == StepKind.OVER ? frame.depth() : 0);
        leavesCallbacks = kind == StepKind.OUT;
        watch(frame);
        startLine = sources.locationOf(frame);
        offsetsSeenOnStartLine.clear();
        offsetsSeenOnStartLine.add(frame.offset());
        if (kind == StepKind.INTO) {
            trapEveryMethod();
        } else if (kind == StepKind.OVER) {
            trapStatements(frame.method());
        }
    }

    /** The watched frame is gone, and {@code caller} is now the innermost. */
    public void frameExited(Frame caller, boolean byException) {
        startLine = null;
        watched = null;
        if (caller.depth() == 0) {
            deepest = Integer.MAX_VALUE;
            trapEveryMethod();
            return;
        }
        watch(caller);
        if (byException) {
            deepest = caller.depth();
            trapStatements(caller.method());
        } else if (!caller.isNative()) {
            deepest = caller.depth();
            caller.trapNextInstruction();
        } else if (leavesCallbacks) {
            deepest = 0;
        } else {
            // The intrinsic may call back again, and that is where the program goes next.
            deepest = caller.depth() + 1;
            trapEveryMethod();
        }
    }

    /** Why the game should stop at the trap that it has reached, or null to go on. */
    public @Nullable StopReason reasonToStop(Frame frame) {
        if (reason == StopReason.DEBUG_BREAK && frame.depth() <= deepest) {
            return reason;
        }
        if (breakpointOffsets.getOrDefault(frame.method(), List.of()).contains(frame.offset())) {
            return StopReason.BREAKPOINT;
        }
        if (reason == null || frame.depth() > deepest) {
            return null;
        }
        boolean stillOnStartLine = startLine != null
                && Objects.equals(frame, watched)
                && startLine.equals(sources.locationOf(frame))
                && offsetsSeenOnStartLine.add(frame.offset());
        return stillOnStartLine ? null : reason;
    }
}
