package tadpole.vm.runtime.core.object;

import java.util.Arrays;
import tadpole.vm.runtime.value.Value;

/**
 * Operations on the two arrays that hold an object's own properties; they are the object's fields, to save a hop on every
 * access. A property keeps the slot that it was first given, which lets inheritance caches name it.
 */
final class PropertyTable {
    private PropertyTable() {}

    /** An empty open-addressed index with room for {@code count} entries. Each is {@code property << 16 | slot}. */
    static int[] indexFor(int count) {
        return new int[Integer.highestOneBit(Math.max(count, 1) * 4 - 1)];
    }

    static int slotOf(int[] index, int property) {
        int first = index[property & (index.length - 1)];
        return first >>> 16 == property && first != 0 ? first & 0xFFFF : probe(index, property);
    }

    private static int probe(int[] index, int property) {
        int mask = index.length - 1;
        for (int at = property & mask; index[at] != 0; at = (at + 1) & mask) {
            if (index[at] >>> 16 == property) {
                return index[at] & 0xFFFF;
            }
        }
        return -1;
    }

    /** Returns the index, or a larger one, with a new property in the next slot. */
    static int[] with(int[] index, int property, int slot) {
        int[] roomy = index;
        if ((slot + 1) * 2 > index.length) {
            roomy = indexFor(Math.max(slot + 1, 4));
            for (int entry : index) {
                if (entry != 0) {
                    insert(roomy, entry);
                }
            }
        }
        insert(roomy, property << 16 | slot);
        return roomy;
    }

    private static void insert(int[] index, int entry) {
        int mask = index.length - 1;
        int at = entry >>> 16 & mask;
        while (index[at] != 0) {
            at = (at + 1) & mask;
        }
        index[at] = entry;
    }

    /** The properties by slot. */
    static int[] properties(int[] index, int count) {
        int[] properties = new int[count];
        for (int entry : index) {
            if (entry != 0) {
                properties[entry & 0xFFFF] = entry >>> 16;
            }
        }
        return properties;
    }

    static long[] withRoom(long[] values, int slot) {
        return slot < values.length ? values : Arrays.copyOf(values, Math.max(4, slot * 2));
    }

    /** For each slot in which the two differ: the slot, as an integer value, and then the old value. */
    static long[] differences(long[] oldValues, long[] values, int count) {
        int differing = 0;
        for (int slot = 0; slot < count; slot++) {
            differing += oldValues[slot] == values[slot] ? 0 : 1;
        }
        long[] pairs = new long[2 * differing];
        for (int slot = 0, at = 0; at < pairs.length; slot++) {
            if (oldValues[slot] != values[slot]) {
                pairs[at++] = Value.ofInt(slot);
                pairs[at++] = oldValues[slot];
            }
        }
        return pairs;
    }
}
