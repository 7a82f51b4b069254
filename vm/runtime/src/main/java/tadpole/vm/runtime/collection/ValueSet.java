package tadpole.vm.runtime.collection;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/**
 * A set under the {@code ==} operator. Some values equal others of another type, as 1.0 does 1, so no hash is right for
 * all. Those are searched one by one, and the common kinds are hashed.
 */
final class ValueSet {
    private final Vm vm;
    private final Entries hashed = new Entries();
    private final long[] all;
    private final long[] unhashed;
    private int size;
    private int unhashedCount;

    ValueSet(Vm vm, int capacity) {
        this.vm = vm;
        all = new long[capacity];
        unhashed = new long[capacity];
    }

    boolean contains(long value) {
        return isHashable(value)
                ? hashed.find(vm, value) >= 0 || Search.first(vm, unhashed, 0, unhashedCount, value) >= 0
                : Search.first(vm, all, 0, size, value) >= 0;
    }

    void add(long value) {
        all[size++] = value;
        if (isHashable(value)) {
            hashed.put(vm, value, Value.NIL);
        } else {
            unhashed[unhashedCount++] = value;
        }
    }

    private boolean isHashable(long value) {
        if (Value.isList(value)) {
            for (long element : ((ListObject) vm.heap().get(value)).elements()) {
                if (!isHashable(element)) {
                    return false;
                }
            }
            return true;
        }
        return !Value.isObject(value)
                || (vm.heap().get(value) instanceof TadsObject && !ListLike.isListLike(vm, value));
    }
}
