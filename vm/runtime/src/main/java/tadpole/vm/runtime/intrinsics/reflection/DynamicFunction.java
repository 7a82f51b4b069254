package tadpole.vm.runtime.intrinsics.reflection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.ByteReader;
import tadpole.vm.image.ByteWriter;
import tadpole.vm.image.DataHolder;
import tadpole.vm.image.FormatException;
import tadpole.vm.image.MethodBody;
import tadpole.vm.image.RecordSizes;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.code.MethodDecoder;
import tadpole.vm.runtime.core.Args;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.RuntimeCompiler;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.Elements;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.core.interpreter.Invokable;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** DynamicFunc: one method's byte code, compiled at run time. It never changes. */
public final class DynamicFunction extends HeapObject implements Invokable {
    public static final ClassDefinition DEFINITION = new ClassDefinition(
            () -> new DynamicFunction(Value.NIL, new byte[0], List.of()),
            DynamicFunction::construct,
            DynamicFunction::methods);

    /** A 32-bit field of the code that is to hold the ID of an object which is not in the image. */
    public record Reference(int offset, long object) {}

    /** The self or context list that code from the reference's compiler gets by indexing its own object. */
    private long methodContext = Value.NIL;

    private long source;
    private byte[] code;
    private List<Reference> references;
    private @Nullable Method method;

    /** Keeps its arguments, which must not change afterwards. */
    public DynamicFunction(long source, byte[] code, List<Reference> references) {
        super(IntrinsicClass.DYNAMIC_FUNCTION);
        this.source = source;
        this.code = code;
        this.references = references;
    }

    private static long construct(Vm vm, Args args) {
        Arity.between(1, 4).check("new DynamicFunc", args.count());
        if (!Value.isString(args.get(0))) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE).explained("a DynamicFunc is made from a string");
        }
        long symbols = table(vm, args, 1);
        long[] frames = args.has(2) ? frames(vm, args.get(2)) : Elements.NONE;
        long macros = table(vm, args, 3);
        RuntimeCompiler compiler = vm.options().compiler;
        if (compiler == null) {
            throw new Fault(ErrorCode.INTRINSIC_CLASS_FAILED, "this VM was started without a compiler");
        }
        return compiler.compile(vm, args.get(0), symbols, frames, macros);
    }

    private static long table(Vm vm, Args args, int index) {
        return args.has(index) ? require(vm, args.get(index), LookupTable.class, "a LookupTable") : Value.NIL;
    }

    private static long[] frames(Vm vm, long oneOrSeveral) {
        long[] listed = vm.objectAs(oneOrSeveral, FrameDescriptor.class) == null ? vm.elements(oneOrSeveral) : null;
        if (listed == null && vm.objectAs(oneOrSeveral, TadsObject.class) != null) {
            // The manual's examples pass a stack trace's entry, not its descriptor. The reference ignores that.
            return Elements.NONE;
        }
        long[] frames = listed == null ? new long[] {oneOrSeveral} : listed;
        for (long frame : frames) {
            require(vm, frame, FrameDescriptor.class, "a StackFrameDesc");
        }
        return frames;
    }

    private static long require(Vm vm, long value, Class<? extends HeapObject> type, String description) {
        if (vm.objectAs(value, type) == null) {
            throw new Fault(ErrorCode.ARGUMENT_OF_WRONG_TYPE)
                    .explained("new DynamicFunc needs " + description + " here");
        }
        return value;
    }

    private static MethodTable methods() {
        return MethodTable.builder(DynamicFunction.class)
                .add(0, "getSource", Arity.NONE, (vm, self, args) -> self.source)
                .build();
    }

    @Override
    public Method method(Vm vm) {
        Method decoded = method;
        if (decoded == null) {
            ByteWriter linked = new ByteWriter();
            linked.bytes(code);
            for (Reference reference : references) {
                linked.patch32(reference.offset(), Value.payload(reference.object()));
            }
            ByteReader bytes = new ByteReader(linked.toByteArray());
            MethodBody body = new MethodBody(
                    bytes, RecordSizes.CURRENT, vm.program().image().constants());
            decoded = new Method(MethodDecoder.decode(DecodedMethod.NO_ADDRESS, body, vm.heap()::valueOfId));
            method = decoded;
        }
        return decoded;
    }

    @Override
    public long index(Vm vm, long index) {
        if (index != Value.ofInt(1)) {
            throw new Fault(ErrorCode.NO_SUCH_ELEMENT);
        }
        return methodContext;
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(methodContext);
        marker.mark(source);
        for (Reference reference : references) {
            marker.mark(reference.object());
        }
    }

    @Override
    public int weight() {
        return 1 + code.length / 8;
    }

    @Override
    public HeapObject copy() {
        DynamicFunction copy = (DynamicFunction) super.copy();
        copy.method = null;
        return copy;
    }

    @Override
    public void revertTo(HeapObject saved) {
        DynamicFunction old = (DynamicFunction) saved;
        methodContext = old.methodContext;
        source = old.source;
        code = old.code;
        references = old.references;
        method = null;
    }

    /** t3make writes the reference count over the code's length, and nothing in its own place. */
    @Override
    public void readImage(Vm vm, ObjectReader in) {
        int first = in.uint16();
        int second = in.uint16();
        int size = in.remaining() - 2 * DataHolder.SIZE;
        if (size == first + 2 * second) {
            read(in, first, second);
        } else {
            read(in, size - 2 * first, first);
        }
    }

    @Override
    public void readSaved(Vm vm, ObjectReader in) {
        read(in, in.uint16(), in.uint16());
    }

    private void read(ObjectReader in, int codeSize, int referenceCount) {
        if (codeSize < RecordSizes.CURRENT.methodHeader()) {
            throw new FormatException("a DynamicFunc has no code");
        }
        methodContext = in.value();
        source = in.value();
        ObjectReader fields = in.here();
        code = in.bytes(codeSize);
        List<Reference> found = new ArrayList<>();
        for (int i = 0; i < referenceCount; i++) {
            int offset = in.uint16();
            if (offset + Integer.BYTES > codeSize) {
                throw new FormatException("a DynamicFunc has an object reference outside its code");
            }
            fields.seek(offset);
            found.add(new Reference(offset, fields.reference()));
        }
        references = found;
        method = null;
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int16(code.length);
        out.int16(references.size());
        out.value(methodContext);
        out.value(source);
        int start = out.size();
        out.bytes(code);
        for (Reference reference : references) {
            out.patchReference(start + reference.offset(), reference.object());
            out.int16(reference.offset());
        }
    }
}
