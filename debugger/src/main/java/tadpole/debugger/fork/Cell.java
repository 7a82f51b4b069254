package tadpole.debugger.fork;

import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.intrinsics.collection.LookupTable;
import tadpole.vm.runtime.value.Value;

/**
 * Where an object keeps a value: a property, or with property 0 the element or entry that has a key.
 *
 * @param keyBirth tells a key that is an object from others that have had its ID
 */
public record Cell(int object, int property, long key, int keyBirth) {
    public static Cell ofProperty(int object, int property) {
        return new Cell(object, property, Value.NIL, 0);
    }

    static Cell ofEntry(Vm vm, int object, long key) {
        return new Cell(object, 0, key, isInHeap(key) ? vm.heap().get(key).birth() : 0);
    }

    /** {@link Value#EMPTY} if there is no such element or entry. A property's value may be inherited. */
    public long read(Vm vm) {
        HeapObject owner = vm.heap().get(object);
        if (property != 0) {
            Definition found = vm.properties().find(owner, property);
            return found == null ? Value.NIL : found.value();
        } else if (owner instanceof VectorObject vector) {
            return Value.payload(key) <= vector.size() ? vector.get(Value.payload(key) - 1) : Value.EMPTY;
        }
        return owner instanceof LookupTable table && keyExists(vm) && table.containsKey(vm, key)
                ? table.get(vm, key)
                : Value.EMPTY;
    }

    private boolean keyExists(Vm vm) {
        if (!isInHeap(key)) {
            return true;
        }
        HeapObject named = vm.heap().peek(key);
        return named != null && named.birth() == keyBirth;
    }

    /** Constants have negative IDs, and always exist. */
    private static boolean isInHeap(long value) {
        return Value.isReference(value) && Value.payload(value) > 0;
    }
}
