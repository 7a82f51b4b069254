package tadpole.vm.runtime.collection;

import java.util.Arrays;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.heap.Marker;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.intrinsic.MethodTable;

/** A mutable sequence. Closures keep their shared variables in one. */
public class VectorObject extends HeapObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new VectorObject(new long[0]), null, () -> MethodTable.EMPTY);

    private long[] elements;
    private int size;

    /** Takes over the array. */
    public VectorObject(long[] elements) {
        this(IntrinsicClass.VECTOR, elements);
    }

    VectorObject(IntrinsicClass type, long[] elements) {
        super(type);
        this.elements = elements;
        this.size = elements.length;
    }

    public final int size() {
        return size;
    }

    public final long get(int index) {
        return elements[index];
    }

    public final long[] toArray() {
        return Arrays.copyOf(elements, size);
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(elements, size);
    }

    @Override
    public VectorObject copy() {
        VectorObject copy = (VectorObject) super.copy();
        copy.elements = toArray();
        return copy;
    }

    @Override
    public void revertTo(HeapObject saved) {
        elements = ((VectorObject) saved).elements;
        size = ((VectorObject) saved).size;
    }
}
