package tadpole.vm.runtime.intrinsics.collection;

import tadpole.vm.runtime.core.ClassDefinition;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.MethodTable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.IteratorObject;
import tadpole.vm.runtime.core.heap.ObjectReader;
import tadpole.vm.runtime.core.heap.ObjectWriter;
import tadpole.vm.runtime.value.Value;

/** Visits the values of a lookup table. Its position is a slot. */
public final class LookupTableIterator extends IteratorObject {
    public static final ClassDefinition DEFINITION =
            new ClassDefinition(() -> new LookupTableIterator(Value.NIL), null, () -> MethodTable.EMPTY);

    LookupTableIterator(long table) {
        super(IntrinsicClass.LOOKUP_TABLE_ITERATOR, table);
    }

    @Override
    public long nextValue(Vm vm) {
        Entries entries = entries(vm);
        int slot = entries.nextUsed(position);
        if (slot == Entries.NO_SLOT) {
            return Value.EMPTY;
        }
        moveTo(vm.heap(), slot + 1);
        return entries.value(slot);
    }

    @Override
    public boolean hasNext(Vm vm) {
        return entries(vm).nextUsed(position) != Entries.NO_SLOT;
    }

    @Override
    public long currentKey(Vm vm) {
        return entries(vm).key(currentSlot(vm));
    }

    @Override
    public long currentValue(Vm vm) {
        return entries(vm).value(currentSlot(vm));
    }

    private int currentSlot(Vm vm) {
        if (!entries(vm).isUsed(position - 1)) {
            throw noElement();
        }
        return position - 1;
    }

    private Entries entries(Vm vm) {
        return ((LookupTable) vm.heap().get(collection)).entries();
    }

    @Override
    public void readImage(Vm vm, ObjectReader in) {
        collection = in.value();
        position = in.uint16();
        in.skip(2); // Flags for the reference's undo.
    }

    @Override
    public void writeImage(Vm vm, ObjectWriter out) {
        out.value(collection);
        out.int16(position);
        out.int16(0);
    }
}
