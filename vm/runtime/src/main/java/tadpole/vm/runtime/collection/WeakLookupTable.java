package tadpole.vm.runtime.collection;

import tadpole.vm.runtime.heap.Marker;
import tadpole.vm.runtime.intrinsic.ClassDefinition;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.intrinsic.MethodTable;

/** A lookup table that loses an entry when nothing else refers to its value. */
public final class WeakLookupTable extends LookupTable {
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
