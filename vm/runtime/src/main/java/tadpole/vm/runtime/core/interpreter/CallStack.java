package tadpole.vm.runtime.core.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Value;

/** The VM's one stack: values in an array, and a chain of frames over it. */
public final class CallStack {
    /** Room for 10,000 calls even when each passes through a native callback. */
    private static final int MOST_FRAMES = 25_000;

    private static final int MOST_VALUES = 500_000;

    /** A frame that begins below this can call any method, however many values the two have. */
    static final int AMPLE_ROOM_BELOW = 300_000;

    // After an overflow, room to construct the error that reports it.
    private static final int RESERVE_FRAMES = 200;
    private static final int RESERVE_VALUES = 8_000;

    /** The slots below this stay empty, and no frame begins further above them than the mask allows. */
    static final int FIRST_SLOT = 256;

    /** Compiled code masks a frame's base to no effect, except that HotSpot can then prove most indexes in range. */
    static final int BASE_MASK = (1 << 19) - 1;

    /** For the VM's own pushes, and for compilers that reckon a method's needs too low. */
    private static final int SLACK = 1_000;

    final long[] values = new long[FIRST_SLOT + BASE_MASK + SLACK];

    /** The next free slot. */
    int size = FIRST_SLOT;

    /** The R0 register, where every call leaves its result. */
    long result;

    /** At depth 0, a placeholder beneath the first call. */
    Frame top;

    final Method taskMethod = new Method(DecodedMethod.FOR_TASKS);
    private final Frame bottom;
    private final Heap heap;
    private final DebugHook hook;
    private int frameLimit = MOST_FRAMES;
    private int valueLimit = MOST_VALUES;

    CallStack(Heap heap, DebugHook hook) {
        this.heap = heap;
        this.hook = hook;
        bottom = new Frame(values, null, taskMethod);
        top = bottom;
    }

    /** The calls in progress, innermost first. */
    public List<Frame> frames() {
        List<Frame> frames = new ArrayList<>();
        for (Frame frame = innermost(); frame != null; frame = callerOf(frame)) {
            frames.add(frame);
        }
        return frames;
    }

    /** The innermost frame, even if it is the VM's own business. */
    public Frame top() {
        return top;
    }

    /** The one frame that this stack uses at a depth, whichever call is in it. */
    public Frame frameAt(int depth) {
        Frame frame = bottom;
        while (frame.depth < depth) {
            frame = calleeOf(frame);
        }
        return frame;
    }

    Frame calleeOf(Frame caller) {
        Frame frame = caller.callee;
        if (frame == null) {
            frame = new Frame(values, caller, taskMethod);
            caller.callee = frame;
        }
        return frame;
    }

    /** What the last call returned. */
    public long result() {
        return result;
    }

    public @Nullable Frame innermost() {
        return visibleFrom(top);
    }

    /** Traps the next instruction of TADS code that the calls now in progress will come back to. */
    public void trapResumption() {
        Frame frame = top;
        while (frame.task != null && frame.caller != null) {
            frame = frame.caller;
        }
        if (frame.depth > 0) {
            frame.trapNextInstruction();
        }
    }

    public @Nullable Frame callerOf(Frame frame) {
        return visibleFrom(frame.caller);
    }

    private static @Nullable Frame visibleFrom(@Nullable Frame start) {
        Frame frame = start;
        while (frame != null && frame.isHidden()) {
            frame = frame.caller;
        }
        return frame == null || frame.depth == 0 ? null : frame;
    }

    /** Sets the registers to what the interpreter would have at a {@link Site} of the frame that is running. */
    void writeBack(Frame frame, int site) {
        top = frame;
        frame.pc = Site.pc(site);
        size = Site.top(frame, site);
    }

    void push(long value) {
        values[size++] = value;
    }

    long pop() {
        return values[--size];
    }

    /** Pushes last to first, as a call wants them. */
    void pushArguments(long[] arguments) {
        if (size + arguments.length > valueLimit) {
            throw overflow();
        }
        for (int i = arguments.length - 1; i >= 0; i--) {
            values[size++] = arguments[i];
        }
    }

    /** Opens a frame over arguments that are on the stack. The caller sets its context. */
    Frame enter(Method method, int argumentCount) {
        if (top.depth >= frameLimit || size + method.stackSize > valueLimit) {
            throw overflow();
        }
        Frame frame = calleeOf(top);
        int base = size;
        frame.method = method;
        frame.pc = 0;
        frame.base = base;
        frame.argumentCount = argumentCount;
        // A few stores too many, into the slack, cost less than a loop that runs once or twice.
        values[base] = Value.NIL;
        values[base + 1] = Value.NIL;
        values[base + 2] = Value.NIL;
        if (method.localCount > 3) {
            Arrays.fill(values, base + 3, base + method.localCount, Value.NIL);
        }
        size = base + method.localCount;
        top = frame;
        result = Value.NIL;
        return frame;
    }

    /** Opens a frame that no stack trace shows, unless the caller gives it a context. */
    Frame enterTask(NativeTask task, int argumentCount) {
        Frame frame = enter(taskMethod, argumentCount);
        frame.task = task;
        frame.setContext(Value.NIL, Value.NIL, Value.NIL, 0, Value.NIL);
        result = Value.EMPTY;
        return frame;
    }

    /** Closes the innermost frame and drops its arguments. */
    void leave(boolean byException) {
        Frame frame = top;
        if (frame.observer != null) {
            frame.observer.frameExiting(heap, frame);
            frame.observer = null;
        }
        frame.task = null;
        frame.watched = false;
        noteReturnFrom(frame);
        if (frame.reportsExit) {
            frame.reportsExit = false;
            hook.frameExited(top, byException);
        }
    }

    /** Makes the caller innermost, without the arguments. Compiled code that returns leaves this undone. */
    void noteReturnFrom(Frame frame) {
        size = frame.base - frame.argumentCount;
        top = Objects.requireNonNull(frame.caller);
    }

    private RuntimeException overflow() {
        if (isReserveOpen()) {
            return new GameFailure("stack overflow while reporting a stack overflow");
        }
        setReserveOpen(true);
        return new Fault(ErrorCode.CALLS_NESTED_TOO_DEEPLY).explained(top.depth + " calls are in progress");
    }

    /** Called once an exception has been caught. */
    void closeReserve() {
        if (isReserveOpen() && top.depth <= MOST_FRAMES && size <= MOST_VALUES) {
            setReserveOpen(false);
        }
    }

    boolean isReserveOpen() {
        return frameLimit > MOST_FRAMES;
    }

    void setReserveOpen(boolean open) {
        frameLimit = MOST_FRAMES + (open ? RESERVE_FRAMES : 0);
        valueLimit = MOST_VALUES + (open ? RESERVE_VALUES : 0);
    }

    void markReferences(Marker marker) {
        marker.mark(values, size);
        marker.mark(result);
        for (Frame frame = top; frame != null; frame = frame.caller) {
            frame.markContext(marker);
        }
    }
}
