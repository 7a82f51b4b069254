package tadpole.vm.runtime.core.object;

import java.util.BitSet;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.NewObjectLog;
import tadpole.vm.runtime.value.Value;

/** The objects that inherit from one class. The libraries loop over these many times a turn. */
final class HeirIndex {
    /** Every heir, and some IDs that have since been freed or reused. */
    private final BitSet candidates = new BitSet();

    private long caughtUpTo;

    /** The lowest ID of an heir that is no lower than {@code start}, or -1. */
    int next(Heap heap, long ancestor, int start) {
        catchUp(heap, ancestor);
        int id = candidates.nextSetBit(start);
        while (id >= 0 && !isHeir(heap, ancestor, id)) {
            candidates.clear(id);
            id = candidates.nextSetBit(id);
        }
        return id;
    }

    private void catchUp(Heap heap, long ancestor) {
        NewObjectLog newObjects = heap.newObjects();
        if (caughtUpTo != newObjects.position()
                && !newObjects.visitSince(
                        caughtUpTo,
                        parent -> parent == Value.payload(ancestor) || isHeir(heap, ancestor, parent),
                        id -> consider(heap, ancestor, id))) {
            for (int id = 1; id < heap.limit(); id++) {
                consider(heap, ancestor, id);
            }
        }
        caughtUpTo = newObjects.position();
    }

    private void consider(Heap heap, long ancestor, int id) {
        if (heap.mayHaveSuperclasses(id) && isHeir(heap, ancestor, id)) {
            candidates.set(id);
        }
    }

    private static boolean isHeir(Heap heap, long ancestor, int id) {
        return heap.withId(id) instanceof TadsObject object && object.inheritsFrom(heap, ancestor);
    }
}
