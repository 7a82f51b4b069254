package tadpole.vm.runtime.core.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.value.Value;

/** The stack, registers and clock at one moment. It never changes, and refers to no VM. */
public final class ExecutionState {
    private final long[] values;
    private final long result;
    private final boolean reserveOpen;

    /** Outermost first. */
    private final List<FrameState> frames = new ArrayList<>();

    private final Clock.Reading clock;
    private final long sayFunction;
    private final int sayMethod;
    private final Invoker.@Nullable Prompt prompt;
    private final Unwinder.Errors errors;

    /** The observer is the value of a heap object, or nil. */
    private record FrameState(
            DecodedMethod method,
            int pc,
            int base,
            int argumentCount,
            Frame.Context context,
            long observer,
            @Nullable NativeTask task) {}

    ExecutionState(CallStack stack, Clock running, Invoker invoker, Unwinder unwinder) {
        values = Arrays.copyOfRange(stack.values, CallStack.FIRST_SLOT, stack.size);
        result = stack.result;
        reserveOpen = stack.isReserveOpen();
        for (Frame frame = stack.top; frame.caller != null; frame = frame.caller) {
            frames.add(new FrameState(
                    frame.method.decoded,
                    frame.pc,
                    frame.base,
                    frame.argumentCount,
                    frame.context(),
                    frame.observer == null ? Value.NIL : frame.observer.value(),
                    frame.task == null ? null : frame.task.copy()));
        }
        Collections.reverse(frames);
        clock = running.read();
        sayFunction = invoker.sayFunction;
        sayMethod = invoker.sayMethod;
        prompt = invoker.prompt;
        errors = unwinder.errors;
    }

    /**
     * The heap must be in the same state already. With {@code inPlace}, these same calls are still in progress: their tasks
     * have not moved on, and Java code that is still running may hold them.
     */
    void restore(Vm vm, CallStack stack, Clock running, Invoker invoker, Unwinder unwinder, boolean inPlace) {
        for (Frame frame = stack.top; frame.depth > frames.size(); frame = Objects.requireNonNull(frame.caller)) {
            frame.task = null;
            frame.observer = null;
            frame.reportExit(false);
        }
        System.arraycopy(values, 0, stack.values, CallStack.FIRST_SLOT, values.length);
        stack.size = CallStack.FIRST_SLOT + values.length;
        stack.result = result;
        stack.top = stack.frameAt(0);
        for (FrameState state : frames) {
            stack.top = stack.calleeOf(stack.top);
            restoreFrame(vm, stack.top, state, inPlace);
        }
        stack.setReserveOpen(reserveOpen);
        running.revertTo(clock);
        invoker.requestedTask = null;
        invoker.sayFunction = sayFunction;
        invoker.sayMethod = sayMethod;
        invoker.prompt = prompt;
        unwinder.errors = errors;
    }

    private static void restoreFrame(Vm vm, Frame frame, FrameState state, boolean inPlace) {
        if (frame.method.decoded != state.method()) {
            frame.method = vm.methods().running(state.method());
        }
        frame.pc = state.pc();
        frame.base = state.base();
        frame.argumentCount = state.argumentCount();
        frame.setContext(state.context());
        frame.observer = state.observer() == Value.NIL
                ? null
                : (Frame.Observer) vm.heap().get(state.observer());
        if (!inPlace) {
            frame.task = state.task() == null ? null : state.task().copy();
        }
        frame.reportExit(inPlace && frame.reportsExit);
    }
}
