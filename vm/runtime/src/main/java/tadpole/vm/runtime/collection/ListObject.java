package tadpole.vm.runtime.collection;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.heap.Marker;
import tadpole.vm.runtime.heap.ObjectReader;
import tadpole.vm.runtime.heap.ObjectWriter;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.intrinsic.MethodTable;

/** An immutable list, from the constant pool or the heap. */
public final class ListObject extends HeapObject {
    public static final ClassDefinition DEFINITION = new ClassDefinition(
            () -> new ListObject(new long[0]), (vm, args) -> vm.newList(args.from(0)), () -> MethodTable.EMPTY);

    private long[] elements;

    public ListObject(long[] elements) {
        super(IntrinsicClass.LIST);
        this.elements = elements;
    }

    public int size() {
        return elements.length;
    }

    public long get(int index) {
        return elements[index];
    }

    /** The array must not be changed. */
    public long[] elements() {
        return elements;
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(elements);
    }

    @Override
    public int weight() {
        return 1 + elements.length / 8;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        elements = in.values(in.uint16());
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int16(elements.length);
        out.values(elements, elements.length);
    }
}
