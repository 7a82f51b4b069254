package tadpole.vm.runtime.core.data;

import java.util.Arrays;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/** What lists and vectors have in common: elements in order, indexed and compared alike. */
public abstract class Sequence extends HeapObject {
    long[] elements;
    int size;

    Sequence(IntrinsicClass type, long[] elements) {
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

    /** The elements, perhaps with room to spare after them. Only for reading, and only until the sequence changes. */
    public final long[] storage() {
        return elements;
    }

    public final long[] toArray() {
        return Arrays.copyOf(elements, size);
    }

    /** A new list if this is a list, else a new vector. It takes over the array. */
    public abstract long newLike(Vm vm, long[] contents);

    /** For a method whose callback may have shortened a vector. */
    public final long elementOrNil(int position) {
        return position < size ? elements[position] : Value.NIL;
    }

    @Override
    public final long add(Vm vm, long right) {
        long[] more = ListLike.elementsOrSelf(vm, right);
        return newLike(vm, Elements.spliced(elements, size, size, 0, more));
    }

    @Override
    public final long subtract(Vm vm, long right) {
        long[] unwanted = ListLike.elementsOrSelf(vm, right);
        return newLike(vm, SetOperations.without(vm, elements, size, unwanted));
    }

    @Override
    public final long index(Vm vm, long index) {
        return elements[Positions.existing(BigNumber.rounded(vm, index), size)];
    }

    @Override
    public boolean isEqualTo(Vm vm, long other, int depth) {
        if (!ListLike.isListLike(vm, other) || ListLike.length(vm, other) != size) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (!vm.equal(elements[i], ListLike.element(vm, other, i), nestedDepth(depth))) {
                return false;
            }
        }
        return true;
    }

    /** Only a vector can contain itself, so lists nest without limit. */
    final int nestedDepth(int depth) {
        return this instanceof ListObject ? depth : Vm.checkDepth(depth) + 1;
    }

    @Override
    public int hash(Vm vm, int depth) {
        int sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Hashes.standard(vm, elements[i], nestedDepth(depth));
        }
        return sum;
    }

    @Override
    public final void markReferences(Marker marker) {
        marker.mark(elements, size);
    }

    @Override
    public final boolean isJustData() {
        return true;
    }

    @Override
    public final int weight() {
        return 1 + size / 8;
    }
}
