package tadpole.vm.runtime.core.heap;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The IDs of the plain objects that have lately been made or given new superclasses, so that an index of a class's heirs
 * can catch up without looking at the whole heap. It is a cache, and no part of the game's state.
 */
public final class NewObjectLog {
    private static final int CAPACITY = 1 << 17;

    private final int[] ids = new int[CAPACITY];

    /** The ID of each one's superclass, or 0 if it has none or several. Most newObjects can be passed over by this alone. */
    private final int[] parents = new int[CAPACITY];

    /** The position of {@code ids[0]}. Positions only grow, and 0 is before all of them. */
    private long start = 1;

    private int count;

    NewObjectLog() {}

    public void add(int id, int soleParent) {
        if (count == CAPACITY) {
            count = CAPACITY / 2;
            System.arraycopy(ids, count, ids, 0, count);
            System.arraycopy(parents, count, parents, 0, count);
            start += count;
        }
        parents[count] = soleParent;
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

    /**
     * Visits those that came after a position, unless their one superclass is unwanted. Returns false if they are no longer
     * known.
     */
    public boolean visitSince(long position, IntPredicate wantsParent, IntConsumer visitor) {
        if (position < start) {
            return false;
        }
        int unwanted = -1;
        for (int at = (int) (position - start); at < count; at++) {
            if (parents[at] == 0 || (parents[at] != unwanted && wantsParent.test(parents[at]))) {
                visitor.accept(ids[at]);
            } else {
                unwanted = parents[at];
            }
        }
        return true;
    }
}
