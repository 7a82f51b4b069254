package tadpole.vm.runtime.heap;

import java.util.Arrays;

/** A set of object IDs, as bits. Unlike {@code BitSet}, it does no bookkeeping when a bit changes. */
final class IdSet {
    private long[] words = new long[1024];

    boolean contains(int id) {
        return id >> 6 < words.length && (words[id >> 6] & 1L << id) != 0;
    }

    void set(int id, boolean member) {
        if (id >> 6 >= words.length) {
            words = Arrays.copyOf(words, (id >> 6) * 2);
        }
        words[id >> 6] = member ? words[id >> 6] | 1L << id : words[id >> 6] & ~(1L << id);
    }

    IdSet copy() {
        IdSet copy = new IdSet();
        copy.words = words.clone();
        return copy;
    }
}
