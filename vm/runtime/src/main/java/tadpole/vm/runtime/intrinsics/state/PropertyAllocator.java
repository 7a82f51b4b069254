package tadpole.vm.runtime.intrinsics.state;

import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmPart;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * Gives out property IDs at run time. The last one is kept in a vector on the heap, as saved games require, and so undo
 * covers it too.
 */
public final class PropertyAllocator implements VmPart {
    private static final int LAST_POSSIBLE = 0xFFFF;

    /** Nil while the last property is still the image's. */
    private long counter = Value.NIL;

    private PropertyAllocator() {}

    static PropertyAllocator of(Vm vm) {
        return vm.part(PropertyAllocator.class, unused -> new PropertyAllocator());
    }

    public static int allocate(Vm vm) {
        int last = last(vm);
        if (last == LAST_POSSIBLE) {
            throw new Fault(ErrorCode.PROPERTY_TABLE_FULL);
        }
        of(vm).counter(vm).set(vm.heap(), 0, Value.ofProperty(last + 1));
        return last + 1;
    }

    /** The highest property ID in use. */
    public static int last(Vm vm) {
        VectorObject vector = vm.objectAs(of(vm).counter, VectorObject.class);
        return vector == null ? vm.program().exportedProperty("LastProp") : Value.payload(vector.get(0));
    }

    /** The reference has the vector from the start, so a walk over all objects must find it. */
    public static void putOnHeap(Vm vm) {
        of(vm).counter(vm);
    }

    VectorObject counter(Vm vm) {
        if (counter == Value.NIL) {
            counter = vm.heap().addBackdated(new VectorObject(new long[] {Value.of(Value.PROPERTY, last(vm))}));
        }
        return (VectorObject) vm.heap().get(counter);
    }

    /** Continues from a saved game's counter; anything else, such as nil, means the image's last property. */
    void restore(Vm vm, long saved) {
        VectorObject vector = vm.objectAs(saved, VectorObject.class);
        counter = Value.NIL;
        if (vector != null && vector.size() > 0 && Value.tag(vector.get(0)) == Value.PROPERTY) {
            counter(vm).set(vm.heap(), 0, vector.get(0));
        }
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(counter);
    }

    @Override
    public PropertyAllocator copy() {
        PropertyAllocator copy = new PropertyAllocator();
        copy.counter = counter;
        return copy;
    }
}
