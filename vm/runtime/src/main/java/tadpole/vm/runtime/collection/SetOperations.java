package tadpole.vm.runtime.collection;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.Vm;

/** Treats elements as sets, keeping their order. Each result is a new array. */
final class SetOperations {
    /** Up to this many elements, scanning them is quicker than hashing them. */
    private static final int LONGEST_SCAN = 48;

    private SetOperations() {}

    static long[] unique(Vm vm, long[] elements, int size) {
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

    static long[] without(Vm vm, long[] elements, int size, long[] unwanted) {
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
    static long[] intersection(Vm vm, long[] left, long[] right) {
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
