package tadpole.vm.runtime.core.heap;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.IntrinsicClass;

/**
 * Takes and restores a heap's states. It knows the last state that the heap was in, and which IDs have been touched since,
 * so both cost in proportion to what has changed.
 */
final class Snapshots {
    private final Heap heap;

    /** Apart from the {@link #touched} IDs, the heap's objects are as this has them. */
    private FrozenTable base = FrozenTable.EMPTY;

    private final IdSet touched = new IdSet();

    /** IDs are given out in order, so allocating need not report them. Those from here on are not yet in {@link #touched}. */
    private int firstUnnotedId = 1;

    Snapshots(Heap heap) {
        this.heap = heap;
    }

    /** The object with an ID is about to change, if only in its bookkeeping, or has come or gone. */
    void touch(int id) {
        touched.add(id);
    }

    IdSet touched() {
        return touched;
    }

    /** Must come before the IDs start again from the lowest. */
    void beforeCollection() {
        noteAllocations();
        firstUnnotedId = 1;
    }

    private void noteAllocations() {
        touched.addOutsiders(heap.generations.old, firstUnnotedId, heap.generations.nextFree);
    }

    HeapState capture() {
        noteAllocations();
        reach(base.with(touched, heap));
        return new HeapState(
                base,
                heap.generations.ages(),
                heap.undoLog.copy(),
                List.copyOf(heap.collector.finalizable()),
                heap.counters());
    }

    void restore(HeapState state) {
        noteAllocations();
        base.forEachDifference(state.objects, touched::add);
        for (int id = touched.nextMember(1); id >= 0; id = touched.nextMember(id + 1)) {
            restoreObject(id, state.objects.get(id));
        }
        heap.generations.revertTo(state.ages);
        heap.undoLog.revertTo(state.undoLog);
        heap.collector.finalizable().clear();
        heap.collector.finalizable().addAll(state.finalizable);
        heap.setCounters(state.counters);
        reach(state.objects);
    }

    private void restoreObject(int id, @Nullable HeapObject state) {
        HeapObject present = heap.withId(id);
        if (present == state) {
            return;
        } else if (present != null && state != null && keepsItsPlace(present, state)) {
            present.returnTo(heap, state);
            present.takeBookkeeping(state);
            heap.collector.restored(present);
            return;
        }
        if (present != null) {
            heap.free(present);
        }
        if (state != null) {
            HeapObject revived = state.isShareable() ? state : state.revive(heap);
            heap.place(id, revived);
            heap.collector.restored(revived);
        }
    }

    /** Caches lead to the image's objects and to TadsObjects, and stay warm if those are not replaced. */
    private static boolean keepsItsPlace(HeapObject present, HeapObject state) {
        return present.intrinsicClass() == state.intrinsicClass()
                && (present.root || present.intrinsicClass() == IntrinsicClass.TADS_OBJECT);
    }

    private void reach(FrozenTable objects) {
        base = objects;
        touched.clear();
        firstUnnotedId = heap.generations.nextFree;
    }

    /** The table has been emptied. */
    void forget() {
        reach(FrozenTable.EMPTY);
    }
}
