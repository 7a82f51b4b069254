package tadpole.vm.runtime.core.object;

import org.jspecify.annotations.Nullable;
import tadpole.vm.image.ByteReader;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.BoundClass;
import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.Value;

/** The object that stands for an intrinsic class, such as {@code List}. */
public final class ClassObject extends HeapObject {
    public static final ClassDefinition DEFINITION = new ClassDefinition(ClassObject::new, null, ClassObject::methods);

    /** The image record's size up to the modifier; TADS 3.1 adds the class state. */
    private static final int OLD_RECORD_SIZE = 8;

    private int classIndex;
    private @Nullable BoundClass represented;
    private long modifier;
    private long state;

    private ClassObject() {
        super(IntrinsicClass.INTRINSIC_CLASS);
    }

    private static MethodTable methods() {
        return MethodTable.builder(ClassObject.class)
                .addStatic(0, "isIntrinsicClass", Arity.exactly(1), (vm, args) -> {
                    return Value.ofBoolean(vm.objectAs(args.get(0), ClassObject.class) != null);
                })
                .build();
    }

    /** The place in the image's list of the class that a stored object stands for, or -1 if its data is cut short. */
    public static int classIndexIn(ByteReader data) {
        if (data.remaining() < 2 * Short.BYTES) {
            return -1;
        }
        data.skip(Short.BYTES);
        return data.uint16();
    }

    /** Null for a class that we do not have. */
    public @Nullable BoundClass represented() {
        return represented;
    }

    /** The object that holds what the program's last {@code modify} of the class added, or nil. */
    public long modifier() {
        return modifier;
    }

    /** One value that the class may keep for itself. It is saved, restored and undone. */
    public long state() {
        return state;
    }

    public void setState(Vm vm, long newState) {
        vm.heap().willChange(this);
        state = newState;
    }

    @Override
    public void setProperty(Vm vm, int property, long newValue) {
        if (modifier == Value.NIL) {
            super.setProperty(vm, property, newValue);
        }
        vm.heap().get(modifier).setProperty(vm, property, newValue);
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(modifier);
        marker.mark(state);
    }

    @Override
    public void revertTo(HeapObject saved) {
        modifier = ((ClassObject) saved).modifier;
        state = ((ClassObject) saved).state;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        int size = in.uint16();
        classIndex = in.uint16();
        represented = vm.program().knownClassAt(classIndex);
        modifier = in.reference();
        state = size > OLD_RECORD_SIZE ? in.value() : Value.NIL;
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int16(OLD_RECORD_SIZE + 5);
        out.int16(classIndex);
        out.reference(modifier);
        out.value(state);
    }
}
