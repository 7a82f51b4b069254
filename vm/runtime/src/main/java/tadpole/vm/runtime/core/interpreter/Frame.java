package tadpole.vm.runtime.core.interpreter;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/**
 * One call in progress. Stack traces, StackFrameDesc and the debugger all read and write frames through this class. The
 * stack reuses a frame once its call is over, so whoever wants it for longer takes a {@link #snapshot}.
 */
public final class Frame {
    /** Hears that a frame's call is ending, while the frame is still whole. */
    public interface Observer {
        void frameExiting(Heap heap, Frame frame);

        /** The heap object that observes, which the frame keeps alive. */
        long value();
    }

    /** What a method knows of how it was called. In a function, all but the invokee are nil. */
    public record Context(long self, long definingObject, long targetObject, long targetProperty, long invokee) {}

    final long[] slots;
    final @Nullable Frame caller;
    final int depth;

    /** The frame one deeper, kept for reuse. */
    @Nullable
    Frame callee;

    Method method;

    /** The index of the next instruction. */
    int pc;

    /** Where the locals begin. The arguments lie below, the first one uppermost. */
    int base;

    int argumentCount;
    long self;
    long definingObject;
    long targetObject;
    int targetProperty;
    long invokee;

    @Nullable
    NativeTask task;

    /** Whether leaving takes the slow path, which tells the observer and the debugger. */
    boolean watched;

    boolean reportsExit;

    @Nullable
    Observer observer;

    Frame(long[] slots, @Nullable Frame caller, Method method) {
        this.slots = slots;
        this.caller = caller;
        this.depth = caller == null ? 0 : caller.depth + 1;
        this.method = method;
    }

    /** A frame that is on no stack, as a saved game holds one. It refers to no VM. */
    public static Frame detached(Method method, Context context, long[] arguments, long[] locals) {
        Frame frame = new Frame(new long[arguments.length + locals.length], null, new Method(method.decoded));
        frame.base = arguments.length;
        frame.argumentCount = arguments.length;
        for (int i = 0; i < arguments.length; i++) {
            frame.setArgument(i, arguments[i]);
        }
        System.arraycopy(locals, 0, frame.slots, frame.base, locals.length);
        frame.setContext(context);
        return frame;
    }

    /** A copy with variables of its own. Those that a closure has captured stay shared. */
    public Frame snapshot() {
        Frame copy = detached(method, context(), arguments(), locals());
        copy.pc = pc;
        return copy;
    }

    void setContext(long newSelf, long target, long definer, int property, long newInvokee) {
        self = newSelf;
        targetObject = target;
        definingObject = definer;
        targetProperty = property;
        invokee = newInvokee;
    }

    void setContext(Context context) {
        setContext(
                context.self(),
                context.targetObject(),
                context.definingObject(),
                Value.payload(context.targetProperty()),
                context.invokee());
    }

    /** The index of the decoded instruction in progress; see {@link Method#trapInstruction}. */
    public int instruction() {
        return pc - 1;
    }

    /** Whether the decoded instruction in progress is the first of those that one in the byte code became. */
    public boolean isAtStartOfInstruction() {
        return pc <= 1 || method.decoded.offsetOf(pc - 2) != offset();
    }

    /** 1 for the outermost call. */
    public int depth() {
        return depth;
    }

    public Method method() {
        return method;
    }

    /** Whether this is an intrinsic that is calling back. An intrinsic function is its own invokee. */
    public boolean isNative() {
        return task != null;
    }

    /** Whether this is no call, but the frame of a {@link PendingValue}. */
    public boolean standsForValue() {
        return depth == 0 && method.body() == null && targetProperty != 0;
    }

    /** Whether this is the VM's own business, which no stack trace shows. */
    boolean isHidden() {
        return task != null && targetProperty == 0 && invokee == Value.NIL;
    }

    public Context context() {
        return new Context(self, definingObject, targetObject, Value.ofProperty(targetProperty), invokee);
    }

    /** The byte code offset of the instruction in progress. */
    public int offset() {
        return method.decoded.offsetOf(pc - 1);
    }

    /** The offset at which the frame will go on, as stack traces give it. After an error, the offset of the error. */
    public int returnOffset() {
        return callee != null && callee.isHidden() ? offset() : method.decoded.offsetOf(pc);
    }

    public long[] arguments() {
        long[] arguments = new long[argumentCount];
        for (int i = 0; i < argumentCount; i++) {
            arguments[i] = slots[base - 1 - i];
        }
        return arguments;
    }

    public void setArgument(int index, long value) {
        slots[base - 1 - index] = value;
    }

    /** Every local by number, the compiler's temporaries included. */
    public long[] locals() {
        return Arrays.copyOfRange(slots, base, base + method.localCount);
    }

    /** The variable's value; {@link Value#EMPTY} if the method has yet to make room for it. */
    public long get(Vm vm, DebugTable.Variable variable) {
        int slot = slotOf(variable);
        if (slot < 0 || variable.contextIndex() == 0) {
            return slot < 0 ? Value.EMPTY : slots[slot];
        }
        VectorObject context = closureContext(vm, slot, variable);
        return context == null ? Value.EMPTY : context.get(variable.contextIndex() - 1);
    }

    /** Does nothing where {@link #get} has no value. */
    public void set(Vm vm, DebugTable.Variable variable, long value) {
        int slot = slotOf(variable);
        if (slot >= 0 && variable.contextIndex() == 0) {
            slots[slot] = value;
        } else if (slot >= 0) {
            VectorObject context = closureContext(vm, slot, variable);
            if (context != null) {
                context.assignIndex(vm, Value.ofInt(variable.contextIndex()), value);
            }
        }
    }

    private int slotOf(DebugTable.Variable variable) {
        if (variable.parameter() && variable.contextIndex() == 0) {
            return variable.slot() < argumentCount ? base - 1 - variable.slot() : -1;
        }
        return variable.slot() < method.localCount ? base + variable.slot() : -1;
    }

    private @Nullable VectorObject closureContext(Vm vm, int slot, DebugTable.Variable variable) {
        VectorObject context = vm.objectAs(slots[slot], VectorObject.class);
        return context != null && variable.contextIndex() <= context.size() ? context : null;
    }

    /** The named arguments of this very call, in the order of the source, which is the reverse of the table's. */
    public Map<String, Long> namedArguments() {
        List<String> names = namedArgumentNames();
        if (names.isEmpty()) {
            return Map.of();
        }
        Map<String, Long> values = new LinkedHashMap<>();
        for (int i = names.size() - 1; i >= 0; i--) {
            values.put(names.get(i), slots[namedArgumentSlot(i)]);
        }
        return values;
    }

    public void setNamedArgument(String name, long value) {
        slots[namedArgumentSlot(namedArgumentNames().indexOf(name))] = value;
    }

    /** The first name's value is the deepest, although the specification draws it uppermost. */
    private int namedArgumentSlot(int index) {
        return base - argumentCount - namedArgumentNames().size() + index;
    }

    /** The caller pushed them beneath the other arguments, and names them in the instruction that drops them again. */
    private List<String> namedArgumentNames() {
        if (caller == null || isHidden() || caller.pc >= caller.method.instructions.length) {
            return List.of();
        }
        long next = caller.method.instructions[caller.pc];
        return Op.op(next) == Op.DROP_NAMED_ARGUMENTS ? caller.method.decoded.texts.get(Op.large(next)) : List.of();
    }

    public @Nullable Observer observer() {
        return observer;
    }

    public void observe(Observer newObserver) {
        observer = newObserver;
        watched = true;
    }

    /** Asks for a call of {@link DebugHook#frameExited}, or withdraws the request. */
    public void reportExit(boolean wanted) {
        reportsExit = wanted;
        watched = wanted || observer != null;
    }

    /** Traps the instruction at which this frame will go on. */
    public void trapNextInstruction() {
        if (task == null && pc < method.instructions.length) {
            method.trapInstruction(pc);
        }
    }

    /** Marks what a detached frame holds. */
    public void markSnapshot(Marker marker) {
        marker.mark(slots);
        markContext(marker);
    }

    void markContext(Marker marker) {
        marker.mark(self);
        marker.mark(definingObject);
        marker.mark(targetObject);
        marker.mark(invokee);
        if (observer != null) {
            marker.mark(observer.value());
        }
        if (task != null) {
            task.markReferences(marker);
        }
    }
}
