package tadpole.vm.runtime.core.data;

import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.Value;

/** Visits a list or vector, up to the length that it had when the iterator was made. */
public final class IndexedIterator extends IteratorObject {

    private int length;

    public IndexedIterator(Sequence sequence) {
        super(IntrinsicClass.INDEXED_ITERATOR, sequence.value());
        length = sequence.size;
    }

    @Override
    public long nextValue(Vm vm) {
        if (isAtEnd()) {
            return Value.EMPTY;
        }
        long next = elementAt(vm, position + 1);
        moveTo(vm.heap(), position + 1);
        return next;
    }

    public boolean isAtEnd() {
        return position >= length;
    }

    /** Like {@link #nextValue} before the end, but {@link Value#EMPTY} unless nothing can fail and no one needs to know. */
    public long tryNext(Heap heap) {
        return heap.isReadyToChange(this)
                        && Value.isReference(collection)
                        && heap.peek(collection) instanceof Sequence sequence
                        && position >= 0
                        && position < sequence.size
                ? sequence.elements[position++]
                : Value.EMPTY;
    }

    @Override
    public boolean hasNext(Vm vm) {
        return !isAtEnd();
    }

    @Override
    public long currentKey(Vm vm) {
        return Value.ofInt(checkedPosition());
    }

    @Override
    public long currentValue(Vm vm) {
        return elementAt(vm, checkedPosition());
    }

    private int checkedPosition() {
        if (position < 1 || position > length) {
            throw noElement();
        }
        return position;
    }

    private long elementAt(Vm vm, int index) {
        Sequence sequence = (Sequence) vm.heap().get(collection);
        return sequence.elements[Positions.existing(index, sequence.size)];
    }

    @Override
    public void revertTo(HeapObject saved) {
        super.revertTo(saved);
        length = ((IndexedIterator) saved).length;
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        collection = in.value();
        position = in.int32();
        in.skip(4); // The first index, always 1.
        length = in.int32();
        in.skip(4); // Flags for the reference's undo.
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.value(collection);
        out.int32(position);
        out.int32(1);
        out.int32(length);
        out.int32(0);
    }
}
