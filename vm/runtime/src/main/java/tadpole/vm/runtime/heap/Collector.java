package tadpole.vm.runtime.heap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Mark and sweep, with finalizers and weak references. */
final class Collector {
    private final Heap heap;
    private final UndoLog undoLog;
    private final Queue<HeapObject> finalizable = new ArrayDeque<>();
    private int stamp;

    Collector(Heap heap, UndoLog undoLog) {
        this.heap = heap;
        this.undoLog = undoLog;
    }

    Queue<HeapObject> finalizable() {
        return finalizable;
    }

    Marker markFrom(Consumer<Marker> roots) {
        Marker marker = new Marker(heap, ++stamp);
        roots.accept(marker);
        for (int id = 1; id < heap.limit(); id++) {
            HeapObject object = heap.withId(id);
            if (object != null && object.root) {
                marker.mark(object);
            }
        }
        marker.drain();
        return marker;
    }

    /** Returns the weight of what survives. */
    long collect(Consumer<Marker> roots, Predicate<HeapObject> hasFinalizer) {
        Marker marker = markFrom(roots);
        markWithQueue(marker);
        List<HeapObject> unreached = new ArrayList<>();
        int queued = finalizable.size();
        for (int id = 1; id < heap.limit(); id++) {
            HeapObject object = heap.withId(id);
            if (object != null && !marker.isMarked(object)) {
                unreached.add(object);
                if (!object.finalized && hasFinalizer.test(object)) {
                    object.finalized = true;
                    object.frozen = null;
                    finalizable.add(object);
                }
            }
        }
        if (finalizable.size() > queued) {
            markWithQueue(marker);
        }
        marker.dropWeakReferences();
        undoLog.sweep(marker);
        for (HeapObject object : unreached) {
            if (!marker.isMarked(object)) {
                heap.free(object);
                object.released();
            }
        }
        return marker.liveWeight();
    }

    private void markWithQueue(Marker marker) {
        for (HeapObject object : finalizable) {
            marker.mark(object);
        }
        marker.drain();
        undoLog.markOldStates(marker);
    }
}
