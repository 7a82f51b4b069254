package tadpole.vm.runtime.core.data;

import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;

/** An immutable list, from the constant pool or the heap. */
public final class ListObject extends Sequence {

    /** Takes over the array. */
    public ListObject(long[] elements) {
        super(IntrinsicClass.LIST, elements);
    }

    /** The array must not be changed. */
    public long[] elements() {
        return elements;
    }

    @Override
    public long newLike(Vm vm, long[] contents) {
        return vm.newList(contents);
    }

    @Override
    public long assignIndex(Vm vm, long index, long element) {
        int position = Positions.existing(BigNumber.rounded(vm, index), size);
        long[] changed = toArray();
        changed[position] = element;
        return vm.newList(changed);
    }

    @Override
    public void revertTo(HeapObject saved) {
        elements = ((ListObject) saved).elements;
        size = elements.length;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        elements = in.values(in.uint16());
        size = elements.length;
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.int16(Elements.checkStorable(size));
        out.values(elements, size);
    }
}
