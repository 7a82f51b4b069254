package tadpole.vm.runtime.core.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The stack, registers and clock at one moment. */
public final class ExecutionState {
    private final long[] values;
    private final long result;
    private final boolean reserveOpen;

    /** Innermost first. Each is the stack's own frame, which stays at its depth, and a copy of what it held. */
    private final List<Frame> frames = new ArrayList<>();

    private final List<Frame> contents = new ArrayList<>();
    private final Clock clock;
    private final long sayFunction;
    private final int sayMethod;

    ExecutionState(CallStack stack, Clock running, Invoker invoker) {
        values = Arrays.copyOf(stack.values, stack.size);
        result = stack.result;
        reserveOpen = stack.isReserveOpen();
        for (Frame frame = stack.top; frame != null; frame = frame.caller) {
            Frame content = new Frame(values, null, frame.method);
            content.takeState(frame);
            content.task = frame.task == null ? null : frame.task.copy();
            frames.add(frame);
            contents.add(content);
        }
        clock = running.copy();
        sayFunction = invoker.sayFunction;
        sayMethod = invoker.sayMethod;
    }

    /** With {@code inPlace}, the tasks have not moved on, and Java code that is still running may hold them. */
    void restore(CallStack stack, Clock running, Invoker invoker, boolean inPlace) {
        for (Frame frame = stack.top; frame.depth >= frames.size(); frame = Objects.requireNonNull(frame.caller)) {
            frame.task = null;
            frame.observer = null;
            frame.reportExit(false);
        }
        System.arraycopy(values, 0, stack.values, 0, values.length);
        stack.size = values.length;
        stack.result = result;
        stack.top = frames.get(0);
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            Frame content = contents.get(i);
            frame.takeState(content);
            if (!inPlace) {
                frame.task = content.task == null ? null : content.task.copy();
            }
            frame.reportExit(inPlace && frame.reportsExit);
        }
        stack.setReserveOpen(reserveOpen);
        running.revertTo(clock);
        invoker.requestedTask = null;
        invoker.sayFunction = sayFunction;
        invoker.sayMethod = sayMethod;
    }
}
