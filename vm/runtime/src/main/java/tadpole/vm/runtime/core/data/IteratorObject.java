package tadpole.vm.runtime.core.data;

import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** A position in a collection. The subclasses know how to advance it. */
public abstract class IteratorObject extends HeapObject {

    protected long collection;

    /** Counts from 1; 0 is before the first element. */
    protected int position;

    protected IteratorObject(IntrinsicClass type, long collection) {
        super(type);
        this.collection = collection;
    }

    public abstract boolean hasNext(Vm vm);

    public abstract long currentKey(Vm vm);

    public abstract long currentValue(Vm vm);

    public final void moveTo(Heap heap, int newPosition) {
        heap.willChange(this);
        position = newPosition;
    }

    protected static Fault noElement() {
        return new Fault(ErrorCode.VALUE_BEYOND_LIMITS).explained("the iterator is not at an element");
    }

    @Override
    public final void markReferences(Marker marker) {
        marker.mark(collection);
    }

    @Override
    public final boolean isJustData() {
        return true;
    }

    @Override
    public void revertTo(HeapObject saved) {
        collection = ((IteratorObject) saved).collection;
        position = ((IteratorObject) saved).position;
    }
}
