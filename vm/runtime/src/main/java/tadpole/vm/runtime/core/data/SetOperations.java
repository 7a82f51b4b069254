package tadpole.vm.runtime.core.data;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** Treats elements as sets, keeping their order. Each result is a new array. */
public final class SetOperations {
    /** Up to this many elements, scanning them is quicker than hashing them. */
    private static final int LONGEST_SCAN = 48;

    /** The same, where only bits need hashing. */
    private static final int LONGEST_PLAIN_SCAN = 4;

    private SetOperations() {}

    public static long[] unique(Vm vm, long[] elements, int size) {
        if (size > LONGEST_PLAIN_SCAN && areEqualOnlyToThemselves(vm, elements, size)) {
            return withoutRepeatedBits(elements, size);
        }
        ValueSet seen = size > LONGEST_SCAN ? new ValueSet(vm, size) : null;
        long[] kept = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            long element = elements[i];
            if (!contains(vm, seen, kept, count, element)) {
                kept[count++] = element;
                if (seen != null) {
                    seen.add(element);
                }
            }
        }
        return Elements.trimmed(kept, count);
    }

    /** Among one another: there is no list that an object might be like, nor a BigNumber that an integer might equal. */
    private static boolean areEqualOnlyToThemselves(Vm vm, long[] elements, int size) {
        for (int i = 0; i < size; i++) {
            if (Value.isReference(elements[i]) && !(vm.heap().get(elements[i]) instanceof TadsObject)) {
                return false;
            }
        }
        return true;
    }

    private static long[] withoutRepeatedBits(long[] elements, int size) {
        long[] kept = new long[size];
        int count = 0;
        // Open-addressed: positions in kept, from 1.
        int[] index = new int[Integer.highestOneBit(size) * 4];
        int shift = Long.numberOfLeadingZeros(index.length - 1);
        for (int i = 0; i < size; i++) {
            int at = (int) ((elements[i] * 0x9E3779B97F4A7C15L) >>> shift);
            while (index[at] != 0 && kept[index[at] - 1] != elements[i]) {
                at = (at + 1) & (index.length - 1);
            }
            if (index[at] == 0) {
                kept[count++] = elements[i];
                index[at] = count;
            }
        }
        return Elements.trimmed(kept, count);
    }

    public static long[] without(Vm vm, long[] elements, int size, long[] unwanted) {
        if (unwanted.length != 1) {
            return filter(vm, elements, size, unwanted, false);
        }
        long[] kept = new long[size];
        int count = 0;
        for (int start = 0; start < size; ) {
            int match = Search.first(vm, elements, start, size, unwanted[0]);
            int run = (match < 0 ? size : match) - start;
            System.arraycopy(elements, start, kept, count, run);
            count += run;
            start += run + 1;
        }
        return Elements.trimmed(kept, count);
    }

    /** The shorter side decides the order and the repeats. */
    public static long[] intersection(Vm vm, long[] left, long[] right) {
        return left.length > right.length
                ? filter(vm, right, right.length, left, true)
                : filter(vm, left, left.length, right, true);
    }

    private static long[] filter(Vm vm, long[] elements, int size, long[] others, boolean keepsMembers) {
        ValueSet members = null;
        if (Math.min(size, others.length) > LONGEST_SCAN) {
            members = new ValueSet(vm, others.length);
            for (long other : others) {
                members.add(other);
            }
        }
        long[] kept = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (contains(vm, members, others, others.length, elements[i]) == keepsMembers) {
                kept[count++] = elements[i];
            }
        }
        return Elements.trimmed(kept, count);
    }

    private static boolean contains(Vm vm, @Nullable ValueSet index, long[] elements, int size, long value) {
        return index != null ? index.contains(value) : Search.first(vm, elements, 0, size, value) >= 0;
    }
}
