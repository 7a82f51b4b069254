package tadpole.vm.runtime.core.object;

import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/** The state of a {@link TadsObject}, without the caches that tie that to its VM. Nothing may change its arrays. */
final class FrozenObject extends HeapObject {
    final int[] superclasses;

    /** See {@link PropertyTable}. */
    final int[] index;

    /** One for each property, by slot. */
    final long[] values;

    final long ownProperties;
    final boolean isClass;

    FrozenObject(TadsObject original, int[] index, long[] values, long ownProperties) {
        super(original);
        superclasses = original.lineage().superclasses();
        this.index = index;
        this.values = values;
        this.ownProperties = ownProperties;
        isClass = original.isClass();
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(values);
        for (int superclass : superclasses) {
            marker.mark(Value.ofObject(superclass));
        }
    }

    @Override
    public int weight() {
        return TadsObject.weightOf(values.length);
    }

    @Override
    protected TadsObject revive(Heap heap) {
        return new TadsObject(this, Lineage.of(heap, superclasses));
    }
}
