package tadpole.vm.runtime.core.heap;

/**
 * Which objects are old, which is to say that they are the image's or have survived a collection, and when to collect next.
 * Most objects die young, so most collections look only at the young ones. This is part of the game's state, since it
 * decides which IDs are given out and when finalizers run.
 */
final class Generations {
    /** In the units of {@link HeapObject#weight}. Few enough objects to be in the processor's cache still when they die. */
    private static final int LEAST_ALLOWANCE = 16_000;

    /** Below this, a full collection would cost more than the memory that it frees. */
    private static final int LEAST_ROOM = 40_000;

    /** A small heap may triple between full collections, and a large one double. This is about 10 MB. */
    private static final int MOST_EXTRA_ROOM = 150_000;

    /** The room also shrinks by one part in this many of all that is allocated, so that old garbage is finalized in time. */
    private static final int SHARE_OF_THE_YOUNG = 16;

    /** A collection that had to look at many values, as in a huge vector, puts off the next in proportion. */
    private static final int VALUES_PER_WEIGHT = 4;

    /** Which objects are old, and which of those have changed, at one moment. Neither set is ever changed. */
    static final class Ages {
        private final IdSet old;
        private final int[] changed;

        private Ages(IdSet old, int[] changed) {
            this.old = old;
            this.changed = changed;
        }
    }

    /** Only for reading; see {@link #oldToChange}. */
    IdSet old = new IdSet();

    private boolean oldIsShared;

    /** The old objects that have changed since the last collection. No others can refer to a young one. */
    final IdSet changed = new IdSet();

    /** The young objects have all the IDs below this that are not old, and no others. */
    int nextFree = 1;

    /** How much more may be allocated before a collection is due. */
    long allowance = LEAST_ALLOWANCE;

    /** How much the old generation may grow before a full collection is due. */
    long room = LEAST_ROOM;

    int collections;

    Ages ages() {
        oldIsShared = true;
        return new Ages(old, changed.members());
    }

    void revertTo(Ages ages) {
        old = ages.old;
        oldIsShared = true;
        changed.clear();
        for (int id : ages.changed) {
            changed.add(id);
        }
    }

    IdSet oldToChange() {
        if (oldIsShared) {
            old = old.copy();
            oldIsShared = false;
        }
        return old;
    }

    /** The lowest free ID. */
    int takeId() {
        int id = old.contains(nextFree) ? old.nextOutsider(nextFree) : nextFree;
        nextFree = id + 1;
        return id;
    }

    boolean isFullCollectionDue() {
        return room <= 0;
    }

    void afterYoungCollection(long survivingWeight, long valuesSeen) {
        long nextAllowance = Math.max(LEAST_ALLOWANCE, valuesSeen / VALUES_PER_WEIGHT);
        room -= survivingWeight + nextAllowance / SHARE_OF_THE_YOUNG;
        restart(nextAllowance);
    }

    void afterFullCollection(IdSet survivors, long liveWeight) {
        old = survivors;
        oldIsShared = false;
        room = Math.max(LEAST_ROOM, liveWeight + Math.min(liveWeight, MOST_EXTRA_ROOM));
        restart(LEAST_ALLOWANCE);
    }

    private void restart(long newAllowance) {
        collections++;
        changed.clear();
        nextFree = 1;
        allowance = newAllowance;
    }
}
