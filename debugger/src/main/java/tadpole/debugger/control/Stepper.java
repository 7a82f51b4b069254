package tadpole.debugger.control;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Filters;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopReason;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;

/** The goal of the step in progress. A step over a long call traps only the method that makes it. */
public final class Stepper implements Traps.Source {
    private static final int ANY_DEPTH = Integer.MAX_VALUE;
    private static final int NO_CALL = -1;

    private final SourceMap sources;
    private final Traps traps;
    private final Supplier<Filters> filters;
    private @Nullable Goal goal;

    private static final class Goal {
        final StopReason reason;

        /** It is met by a trap in a frame no deeper than this. */
        int deepest;

        Traps.Source traps = method -> {};
        boolean inEveryMethod;
        boolean leavesCallbacks;
        boolean byInstruction;

        /** Whether the call that it began in is over. */
        boolean hasLeftItsCall;

        /** The frame whose end moves the goal to its caller. */
        @Nullable
        Frame watched;

        /** The line that the step began on, which it must leave or come round to again. */
        @Nullable
        SourceLocation startLine;

        final Set<Integer> offsetsSeenOnStartLine = new HashSet<>();

        /** The instruction of the watched frame whose call is to be entered, where others are stepped over. */
        int chosenCall = NO_CALL;

        Goal(StopReason reason, int deepest) {
            this.reason = reason;
            this.deepest = deepest;
        }
    }

    public Stepper(SourceMap sources, Traps traps, Supplier<Filters> filters) {
        this.sources = sources;
        this.traps = traps;
        this.filters = filters;
    }

    @Override
    public void addTraps(Method method) {
        if (goal != null) {
            goal.traps.addTraps(method);
        }
    }

    public boolean isStepping() {
        return goal != null && goal.reason == StopReason.STEP;
    }

    /** Whether a step has nothing left to finish, and only waits for the next code that it may stop in. */
    public boolean isAdrift() {
        return goal != null && goal.reason == StopReason.STEP && goal.hasLeftItsCall;
    }

    public void clearGoal() {
        if (goal != null) {
            watch(goal, null);
            goal = null;
            traps.refresh();
        }
    }

    private Goal begin(StopReason reason, int deepest) {
        if (goal != null) {
            watch(goal, null);
        }
        goal = new Goal(reason, deepest);
        return goal;
    }

    private static void watch(Goal goal, @Nullable Frame frame) {
        if (goal.watched != null) {
            goal.watched.reportExit(false);
        }
        goal.watched = frame;
        if (frame != null) {
            frame.reportExit(true);
        }
    }

    private void trap(Goal goal, Traps.Source wanted) {
        goal.traps = wanted;
        goal.inEveryMethod = false;
        traps.refresh();
    }

    private void trapEveryMethod(Goal goal) {
        if (!goal.inEveryMethod) {
            trap(goal, method -> {
                if (!isSkipped(method)) {
                    method.trapStatements();
                }
            });
            goal.inEveryMethod = true;
        }
    }

    private void trapStatementsOf(Goal goal, Method wanted) {
        trap(goal, method -> {
            if (method == wanted) {
                method.trapStatements();
            }
        });
        // Code compiled at run time is not among the image's methods.
        wanted.trapStatements();
    }

    private void trapResumption(Goal goal, Frame frame) {
        Method wanted = frame.method();
        int next = frame.instruction() + 1;
        trap(goal, method -> {
            if (method == wanted) {
                method.trapInstruction(next);
            }
        });
        frame.trapNextInstruction();
    }

    private void trapInstructions(Goal goal, Method current) {
        trap(goal, method -> {
            method.trapInstruction(0);
            if (method == current) {
                for (int offset : method.decoded().instructionOffsets()) {
                    method.addTrap(offset);
                }
            }
        });
    }

    private boolean isSkipped(Method method) {
        return sources.isWithin(method, filters.get().skippedFiles());
    }

    /** Stops at the first statement of the function at an address. */
    public void stopOnEntering(int address) {
        trap(begin(StopReason.ENTRY, ANY_DEPTH), method -> {
            if (method.address() == address && method.debugTable().lines().isEmpty()) {
                method.trapInstruction(0);
            } else if (method.address() == address) {
                method.trapStatements();
            }
        });
    }

    public void stopAtNextStatement(StopReason reason) {
        trap(begin(reason, ANY_DEPTH), Method::trapStatements);
    }

    public void stopAt(SourceLocation location) {
        trap(begin(StopReason.STEP, ANY_DEPTH), method -> sources.arrivalsIn(method, new Lines(List.of(location)))
                .keySet()
                .forEach(method::addTrap));
    }

    /** Stops as soon as the frame's present instruction is over. */
    public void stopAfterInstruction(StopReason reason, Frame frame) {
        Goal next = begin(reason, frame.depth());
        next.byInstruction = true;
        watch(next, frame);
        if (!frame.isNative()) {
            trapResumption(next, frame);
        }
    }

    /** Finishes with the property that a frame is reading or displaying, as if returning from a method. */
    public void leaveValue(StepKind kind, Frame frame) {
        if (isSkipped(frame.method())) {
            step(kind == StepKind.OUT ? kind : StepKind.INTO, frame);
            Objects.requireNonNull(goal).hasLeftItsCall = true;
        } else {
            stopAfterInstruction(StopReason.STEP, frame);
        }
    }

    public void step(StepKind kind, Frame frame) {
        Goal step =
                begin(StopReason.STEP, kind == StepKind.OVER ? frame.depth() : kind == StepKind.OUT ? 0 : ANY_DEPTH);
        step.leavesCallbacks = kind == StepKind.OUT;
        step.byInstruction = kind == StepKind.INSTRUCTION;
        watch(step, frame);
        if (step.byInstruction) {
            trapInstructions(step, frame.method());
            return;
        }
        step.startLine = sources.locationOf(frame);
        step.offsetsSeenOnStartLine.add(frame.offset());
        if (kind == StepKind.INTO) {
            trapEveryMethod(step);
            if (!isSkipped(frame.method())) {
                frame.method().trapStatements();
            }
        } else if (kind == StepKind.OVER) {
            trapStatementsOf(step, frame.method());
        } else {
            trap(step, method -> {});
        }
    }

    /** Steps over the frame's line, but into the call that one instruction makes. */
    public void stepInto(int call, Frame frame) {
        step(StepKind.OVER, frame);
        Goal step = Objects.requireNonNull(goal);
        step.chosenCall = call;
        aimAtChosenCall(step, frame);
    }

    /** Other methods are trapped only while the chosen instruction runs, which may turn out to call nothing. */
    private void aimAtChosenCall(Goal step, Frame frame) {
        Method caller = frame.method();
        int call = step.chosenCall;
        // A call takes no trap of its own after the instruction that counts its arguments.
        int start = call > 0 && Op.op(caller.decoded().instructions[call - 1]) == Op.VARIABLE_COUNT ? call - 1 : call;
        boolean isCalling = frame.instruction() == start;
        step.deepest = isCalling ? ANY_DEPTH : frame.depth();
        trap(step, method -> {
            if (isCalling || method == caller) {
                method.trapStatements();
            }
            if (method == caller) {
                method.trapInstruction(isCalling ? call + 1 : start);
            }
        });
    }

    /** A frame is gone, and {@code caller} is now the innermost. Returns whether the step ends with that return. */
    public boolean frameExited(Frame caller, boolean byException) {
        Goal step = goal;
        if (step == null || step.watched == null || step.watched.depth() != caller.depth() + 1) {
            return false;
        }
        step.startLine = null;
        step.hasLeftItsCall = true;
        step.chosenCall = NO_CALL;
        watch(step, caller.depth() == 0 ? null : caller);
        if (caller.isNative() && step.leavesCallbacks) {
            step.deepest = 0;
        } else if (caller.depth() == 0 || (!step.byInstruction && isSkipped(caller.method()))) {
            step.deepest = step.leavesCallbacks ? 0 : ANY_DEPTH;
            trapEveryMethod(step);
        } else if (caller.isNative()) {
            // The intrinsic may call back again, and that is where the program goes next.
            step.deepest = caller.depth() + 1;
            trapEveryMethod(step);
        } else {
            step.deepest = caller.depth();
            if (!byException) {
                trapResumption(step, caller);
                return true;
            } else if (step.byInstruction) {
                trapInstructions(step, caller.method());
            } else {
                trapStatementsOf(step, caller.method());
            }
        }
        return false;
    }

    /** Why the game should stop at the trap that it has reached, or null to go on. The trap may be someone else's. */
    public @Nullable StopReason reasonToStop(Frame frame) {
        Goal step = goal;
        if (step == null || frame.depth() > step.deepest || !isOwnTrap(step, frame)) {
            return null;
        } else if (step.byInstruction) {
            return step.reason;
        } else if (sources.isInPrologue(frame)) {
            return null;
        }
        if (step.chosenCall != NO_CALL && Objects.equals(frame, step.watched)) {
            aimAtChosenCall(step, frame);
            if (!sources.isAtStatement(frame)) {
                return null;
            }
        }
        boolean stillOnStartLine = step.startLine != null
                && Objects.equals(frame, step.watched)
                && step.startLine.equals(sources.locationOf(frame))
                && step.offsetsSeenOnStartLine.add(frame.offset());
        return stillOnStartLine ? null : step.reason;
    }

    private static boolean isOwnTrap(Goal step, Frame frame) {
        return Objects.equals(frame, step.watched)
                || frame.method().isTrappedBy(step.traps::addTraps, frame.instruction());
    }
}
