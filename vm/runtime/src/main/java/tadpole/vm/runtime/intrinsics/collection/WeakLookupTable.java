package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.heap.HoldsWeakReferences;
import tadpole.vm.runtime.core.heap.Marker;

/** A lookup table that loses an entry when nothing else refers to its value. */
public final class WeakLookupTable extends LookupTable implements HoldsWeakReferences {
    public static final ClassDefinition DEFINITION = new ClassDefinition(
            WeakLookupTable::new, (vm, args) -> construct(vm, args, new WeakLookupTable()), () -> MethodTable.EMPTY);

    private WeakLookupTable() {
        super(IntrinsicClass.WEAK_LOOKUP_TABLE, 1, 1);
    }

    @Override
    void markValues(Marker marker) {
        marker.holdsWeakReferences(this);
    }

    @Override
    public void dropWeakReferences(Marker marker) {
        for (int slot = entries().nextUsed(0);
                slot != Entries.NO_SLOT;
                slot = entries().nextUsed(slot + 1)) {
            if (marker.isDead(entries().value(slot))) {
                unshared().remove(slot);
            }
        }
    }
}
