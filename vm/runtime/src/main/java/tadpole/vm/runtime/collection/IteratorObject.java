package tadpole.vm.runtime.collection;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.heap.HeapObject;
import tadpole.vm.runtime.heap.Marker;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** A position in a collection. The subclasses know how to advance it. */
public abstract class IteratorObject extends HeapObject {
    public static final ClassDefinition DEFINITION = new ClassDefinition(null, null, () -> IteratorMethods.TABLE);

    long collection;

    /** Counts from 1; 0 is before the first element. */
    int position;

    IteratorObject(IntrinsicClass type, long collection) {
        super(type);
        this.collection = collection;
    }

    abstract boolean hasNext(Vm vm);

    abstract long currentKey(Vm vm);

    abstract long currentValue(Vm vm);

    final void moveTo(Heap heap, int newPosition) {
        heap.willChange(this);
        position = newPosition;
    }

    static Fault noElement() {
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
