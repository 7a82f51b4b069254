package tadpole.vm.runtime.core.data;

import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/**
 * A set under the {@code ==} operator. Some values equal others of another type, as 1.0 does 1, so no hash is right for
 * all. Those are searched one by one, and the common kinds are hashed.
 */
final class ValueSet {
    private final Vm vm;

    /** Open-addressed: positions in {@link #all}, from 1. */
    private final int[] hashed;

    private final long[] all;
    private final long[] unhashed;
    private int size;
    private int unhashedCount;

    ValueSet(Vm vm, int capacity) {
        this.vm = vm;
        hashed = new int[Integer.highestOneBit(Math.max(1, capacity)) * 4];
        all = new long[capacity];
        unhashed = new long[capacity];
    }

    boolean contains(long value) {
        return isHashable(value)
                ? hashed[placeOf(value)] != 0 || Search.first(vm, unhashed, 0, unhashedCount, value) >= 0
                : Search.first(vm, all, 0, size, value) >= 0;
    }

    void add(long value) {
        all[size++] = value;
        if (isHashable(value)) {
            hashed[placeOf(value)] = size;
        } else {
            unhashed[unhashedCount++] = value;
        }
    }

    /** Where an equal value is, or else where this one belongs. */
    private int placeOf(long value) {
        int at = Hashes.spread(vm, value) & (hashed.length - 1);
        while (hashed[at] != 0 && !vm.equal(all[hashed[at] - 1], value)) {
            at = (at + 1) & (hashed.length - 1);
        }
        return at;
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
