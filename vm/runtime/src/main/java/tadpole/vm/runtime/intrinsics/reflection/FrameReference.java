package tadpole.vm.runtime.intrinsics.reflection;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.DebugTable;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** StackFrameRef: one call's frame while the call lasts, and its snapshot afterwards. All its descriptors share it. */
public final class FrameReference extends HeapObject implements Frame.Observer {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(FrameReference::new, null, () -> MethodTable.EMPTY);

    /** A frame as a file has it. Its code may belong to an object that is read later. */
    private static final class Stored {
        final long code;
        final Frame.Context context;
        final long[] locals;
        final long[] arguments;

        Stored(ObjectReader in, boolean isImage) {
            int localCount = in.uint16();
            int argumentCount = in.uint16();
            code = in.value();
            long self = in.value();
            long definer = in.reference();
            long target = in.reference();
            long property = Value.ofProperty(in.uint16());
            // t3make leaves the invokee out of an image, though the reference's VM expects it there.
            boolean lacksInvokee = isImage && in.remaining() == (localCount + argumentCount) * DataHolder.SIZE;
            context = new Frame.Context(self, definer, target, property, lacksInvokee ? code : invokee(in));
            locals = in.values(localCount);
            arguments = in.values(argumentCount);
        }

        /** For a frame that has returned, the reference stores leftover bytes here, which may be no value at all. */
        private static long invokee(ObjectReader in) {
            int type = in.fork().uint8();
            if (type == DataHolder.FUNCTION || type == DataHolder.OBJECT) {
                return in.value();
            }
            in.skip(DataHolder.SIZE);
            return Value.NIL;
        }
    }

    /** The snapshot. While the call lasts, the live frame, if that has been looked for in this VM. */
    private @Nullable Frame frame;

    private @Nullable Stored stored;
    /** Of the call, while it lasts; otherwise 0. */
    private int depth;

    private FrameReference() {
        super(IntrinsicClass.STACK_FRAME_REF);
    }

    static long to(Vm vm, Frame frame) {
        Frame.Observer existing = frame.observer();
        if (existing != null) {
            return existing.value();
        }
        FrameReference reference = new FrameReference();
        reference.frame = frame;
        reference.depth = frame.depth();
        if (!frame.standsForValue()) {
            frame.observe(reference);
        }
        return vm.heap().add(reference);
    }

    public Frame frame(Vm vm) {
        if (frame == null && isActive()) {
            frame = vm.interpreter().stack().frameAt(depth);
        }
        return Objects.requireNonNull(frame);
    }

    public boolean isActive() {
        return depth > 0;
    }

    public void set(Vm vm, DebugTable.Variable variable, long newValue) {
        if (!isActive()) {
            vm.heap().willChange(this);
        }
        frame(vm).set(vm, variable, newValue);
    }

    @Override
    public long index(Vm vm, long index) {
        return frame(vm).get(vm, slotAt(vm, index));
    }

    @Override
    public long assignIndex(Vm vm, long index, long newValue) {
        set(vm, slotAt(vm, index), newValue);
        return value();
    }

    /** A DynamicFunc from the reference's compiler numbers the locals from 0, and then the arguments. */
    private DebugTable.Variable slotAt(Vm vm, long index) {
        int slot = Value.isInt(index) ? Value.payload(index) : -1;
        int localCount = frame(vm).method().localCount();
        if (slot < 0 || slot >= localCount + frame(vm).arguments().length) {
            throw new Fault(ErrorCode.NO_SUCH_ELEMENT);
        }
        boolean parameter = slot >= localCount;
        return new DebugTable.Variable("", parameter ? slot - localCount : slot, parameter, 0);
    }

    @Override
    public void frameExiting(Heap heap, Frame exiting) {
        heap.willChangeForGood(this);
        frame = exiting.snapshot();
        depth = 0;
    }

    @Override
    public void markReferences(Marker marker) {
        if (!isActive() && frame != null) {
            frame.markSnapshot(marker);
        }
    }

    @Override
    public FrameReference copy() {
        FrameReference copy = (FrameReference) super.copy();
        copy.frame = isActive() || frame == null ? null : frame.snapshot();
        return copy;
    }

    @Override
    public void revertTo(HeapObject saved) {
        FrameReference old = (FrameReference) saved;
        frame = old.frame;
        stored = old.stored;
        depth = old.depth;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        stored = new Stored(in, true);
    }

    @Override
    public void readSaved(Vm vm, ObjectReader in) {
        stored = new Stored(in, false);
    }

    @Override
    public void afterLoad(Vm vm) {
        if (stored != null) {
            if (!vm.isFunction(stored.code)) {
                throw new FormatException("a stored stack frame has no code");
            }
            frame = Frame.detached(methodOf(vm, stored.code), stored.context, stored.arguments, stored.locals);
            stored = null;
        }
    }

    /** t3make drops the code of static initializers once it has run them. Their frames are left with no variables. */
    private static Method methodOf(Vm vm, long code) {
        boolean dropped = Value.tag(code) == Value.FUNCTION
                && Value.payload(code) >= vm.program().image().code().size();
        return dropped ? new Method(DecodedMethod.FOR_TASKS) : vm.methodOf(code);
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        Frame.Context context = frame(vm).context();
        long[] locals = frame(vm).locals();
        long[] arguments = frame(vm).arguments();
        int address = frame(vm).method().address();
        out.int16(locals.length);
        out.int16(arguments.length);
        out.value(address >= 0 ? Value.of(Value.FUNCTION, address) : context.invokee());
        out.value(context.self());
        out.reference(context.definingObject());
        out.reference(context.targetObject());
        out.int16(Value.payload(context.targetProperty()));
        out.value(context.invokee());
        out.values(locals, locals.length);
        out.values(arguments, arguments.length);
    }
}
