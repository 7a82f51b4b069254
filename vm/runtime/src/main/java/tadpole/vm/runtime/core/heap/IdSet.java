package tadpole.vm.runtime.core.heap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set of object IDs, as bits. Unlike {@code BitSet}, it does no bookkeeping when a bit changes. */
final class IdSet {
    private long[] words;

    IdSet() {
        this(new long[1024]);
    }

    private IdSet(long[] words) {
        this.words = words;
    }

    boolean contains(int id) {
        return id >> 6 < words.length && (words[id >> 6] & 1L << id) != 0;
    }

    void add(int id) {
        set(id, true);
    }

    /** Adds the IDs from {@code start} up to {@code end} that another set lacks. */
    void addOutsiders(IdSet other, int start, int end) {
        makeRoomFor(end);
        long wanted = -1L << start;
        for (int word = start >> 6; start < end && word <= end >> 6; word++) {
            long within = word == end >> 6 ? ~(-1L << end) : -1;
            words[word] |= ~other.word(word) & wanted & within;
            wanted = -1;
        }
    }

    private void makeRoomFor(int id) {
        if (id >> 6 >= words.length) {
            words = Arrays.copyOf(words, (id >> 6) * 2);
        }
    }

    /** Ascending. */
    int[] members() {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        int[] members = new int[count];
        for (int i = 0, id = -1; i < count; i++) {
            id = nextMember(id + 1);
            members[i] = id;
        }
        return members;
    }

    void set(int id, boolean member) {
        makeRoomFor(id);
        words[id >> 6] = member ? words[id >> 6] | 1L << id : words[id >> 6] & ~(1L << id);
    }

    /** The first member from {@code start} on, or -1. */
    int nextMember(int start) {
        long wanted = -1L << start;
        for (int word = start >> 6; word < words.length; word++) {
            if ((words[word] & wanted) != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(words[word] & wanted);
            }
            wanted = -1;
        }
        return -1;
    }

    /** The first ID from {@code start} on that is no member. */
    int nextOutsider(int start) {
        long ignored = ~(-1L << start);
        for (int word = start >> 6; word < words.length; word++) {
            long bits = words[word] | ignored;
            if (bits != -1) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(~bits);
            }
            ignored = 0;
        }
        return Math.max(start, words.length * Long.SIZE);
    }

    /** The first member from {@code start} on that another set lacks. It is {@code end} or more if none is below that. */
    int nextNotIn(IdSet other, int start, int end) {
        long wanted = -1L << start;
        for (int word = start >> 6; word <= end >> 6; word++) {
            long bits = word(word) & ~other.word(word) & wanted;
            if (bits != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
            wanted = -1;
        }
        return end;
    }

    /** Empties the places of a table, below {@code end}, whose IDs are no members. */
    void clearOutsiders(@Nullable Object[] table, int end) {
        for (int first = 0; first < end; first += Long.SIZE) {
            long within = end - first < Long.SIZE ? ~(-1L << end) : -1;
            for (long bits = ~word(first >> 6) & within; bits != 0; bits &= bits - 1) {
                table[first + Long.numberOfTrailingZeros(bits)] = null;
            }
        }
    }

    private long word(int index) {
        return index < words.length ? words[index] : 0;
    }

    void clear() {
        Arrays.fill(words, 0);
    }

    IdSet copy() {
        return new IdSet(words.clone());
    }
}
