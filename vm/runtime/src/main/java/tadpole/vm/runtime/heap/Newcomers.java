package tadpole.vm.runtime.heap;

import java.util.function.IntConsumer;

/**
 * The IDs of the plain objects that have lately been made or given new superclasses, so that an index of a class's heirs
 * can catch up without looking at the whole heap. It is a cache, and no part of the game's state.
 */
public final class Newcomers {
    private static final int CAPACITY = 1 << 15;

    private final int[] ids = new int[CAPACITY];

    /** The position of {@code ids[0]}. Positions only grow, and 0 is before all of them. */
    private long start = 1;

    private int count;

    Newcomers() {}

    public void add(int id) {
        if (count == CAPACITY) {
            count = CAPACITY / 2;
            System.arraycopy(ids, count, ids, 0, count);
            start += count;
        }
        ids[count++] = id;
    }

    /** Any object's ancestry may have changed. */
    public void loseTrack() {
        start += count + 1;
        count = 0;
    }

    public long position() {
        return start + count;
    }

    /** Visits those that came after a position, or returns false if they are no longer known. */
    public boolean visitSince(long position, IntConsumer visitor) {
        if (position < start) {
            return false;
        }
        for (int at = (int) (position - start); at < count; at++) {
            visitor.accept(ids[at]);
        }
        return true;
    }
}
