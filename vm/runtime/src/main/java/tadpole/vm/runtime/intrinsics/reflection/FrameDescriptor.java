package tadpole.vm.runtime.intrinsics.reflection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.NativeMethod;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** StackFrameDesc: a frame, seen from the scope that was current when the descriptor was obtained. */
public final class FrameDescriptor extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(FrameDescriptor::new, null, FrameDescriptor::methods);

    private long reference;
    private int scope;
    private int offset;

    private FrameDescriptor() {
        super(IntrinsicClass.STACK_FRAME_DESC);
    }

    /** A new descriptor of a frame on the stack. */
    public static long of(Vm vm, Frame frame, int scope, int offset) {
        FrameDescriptor descriptor = new FrameDescriptor();
        descriptor.reference = FrameReference.to(vm, frame);
        descriptor.scope = scope;
        descriptor.offset = offset;
        return vm.heap().add(descriptor);
    }

    private static MethodTable methods() {
        return MethodTable.builder(FrameDescriptor.class)
                .add(
                        0,
                        "isActive",
                        Arity.NONE,
                        (vm, self, args) -> Value.ofBoolean(self.reference(vm).isActive()))
                .add(1, "getVars", Arity.NONE, (vm, self, args) -> variables(vm, self.frame(vm), self.scope))
                .add(2, "getSelf", Arity.NONE, fromContext(Frame.Context::self))
                .add(3, "getDefiningObj", Arity.NONE, fromContext(Frame.Context::definingObject))
                .add(4, "getTargetObj", Arity.NONE, fromContext(Frame.Context::targetObject))
                .add(5, "getTargetProp", Arity.NONE, fromContext(Frame.Context::targetProperty))
                .add(6, "getInvokee", Arity.NONE, fromContext(Frame.Context::invokee))
                .build();
    }

    private static NativeMethod<FrameDescriptor> fromContext(ToLongFunction<Frame.Context> part) {
        return (vm, self, args) -> part.applyAsLong(self.frame(vm).context());
    }

    /** A new lookup table with the present value of each variable that a scope sees. */
    static long variables(Vm vm, Frame frame, int scope) {
        Map<String, Long> values = new LinkedHashMap<>();
        for (DebugTable.Variable variable : frame.method().debugTable().innermostFirst(scope)) {
            values.put(variable.name(), valueOf(vm, frame, variable));
        }
        return StackTrace.tableOf(vm, new LookupTable(32, 64), values);
    }

    private static long valueOf(Vm vm, Frame frame, DebugTable.Variable variable) {
        long value = frame.get(vm, variable);
        return value == Value.EMPTY ? Value.NIL : value;
    }

    public FrameReference reference(Vm vm) {
        return (FrameReference) vm.heap().get(reference);
    }

    public Frame frame(Vm vm) {
        return reference(vm).frame(vm);
    }

    public List<DebugTable.Variable> visibleVariables(Vm vm) {
        return frame(vm).method().debugTable().visibleIn(scope);
    }

    @Override
    public long index(Vm vm, long name) {
        return valueOf(vm, frame(vm), variable(vm, name));
    }

    @Override
    public long assignIndex(Vm vm, long name, long newValue) {
        reference(vm).set(vm, variable(vm, name), newValue);
        return value();
    }

    private DebugTable.Variable variable(Vm vm, long name) {
        if (!Value.isString(name)) {
            throw new Fault(ErrorCode.NO_SUCH_ELEMENT).explained("a frame is indexed by a variable's name");
        }
        for (DebugTable.Variable variable : visibleVariables(vm)) {
            if (variable.name().equals(vm.string(name))) {
                return variable;
            }
        }
        throw new Fault(ErrorCode.NO_SUCH_ELEMENT).explained("the frame has no variable '" + vm.string(name) + "'");
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(reference);
    }

    @Override
    public void revertTo(HeapObject saved) {
        FrameDescriptor old = (FrameDescriptor) saved;
        reference = old.reference;
        scope = old.scope;
        offset = old.offset;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        reference = in.reference();
        scope = in.uint16();
        offset = in.uint16();
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.reference(reference);
        out.int16(scope);
        out.int16(offset);
    }
}
