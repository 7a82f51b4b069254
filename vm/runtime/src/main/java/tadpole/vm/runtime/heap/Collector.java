package tadpole.vm.runtime.heap;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;

/**
 * Mark and sweep, with finalizers and weak references. Its time goes on fetching objects from memory, so it keeps what it
 * needs to know in sets of IDs, and touches neither the image's unchanged objects nor most garbage.
 */
final class Collector {
    private final Heap heap;
    private final UndoLog undoLog;
    private final Queue<HeapObject> finalizable = new ArrayDeque<>();
    private final IdSet roots = new IdSet();
    private int rootCount;

    /** The roots that may refer to other objects than roots. It only grows, which changes no result. */
    private final IdSet activeRoots = new IdSet();

    /** The objects that may have a finalizer, or want to hear that they are freed. */
    private final IdSet notifiable = new IdSet();

    Collector(Heap heap, UndoLog undoLog) {
        this.heap = heap;
        this.undoLog = undoLog;
    }

    Queue<HeapObject> finalizable() {
        return finalizable;
    }

    /** An object has taken an ID in the table, for the first time or by a return to a checkpoint. */
    void placed(int id, HeapObject object) {
        notifiable.set(id, !object.isJustData());
    }

    /** Once for each object of the image. */
    void addRoot(HeapObject object) {
        rootCount++;
        roots.set(object.id(), true);
        activeRoots.set(object.id(), object.intrinsicClass() != IntrinsicClass.TADS_OBJECT && !object.isImmutable());
    }

    boolean isNotifiable(int id) {
        return notifiable.contains(id);
    }

    void willChange(HeapObject object) {
        if (object.root && object.id() > 0) {
            activeRoots.set(object.id(), true);
        }
    }

    Marker markFrom(Consumer<Marker> otherRoots) {
        Marker marker = new Marker(heap, roots.copy());
        otherRoots.accept(marker);
        for (int id = 1; id < heap.limit(); id++) {
            if (activeRoots.contains(id)) {
                marker.scan(heap.get(id));
            }
        }
        marker.drain();
        return marker;
    }

    /** Returns the weight of what survives. */
    long collect(Consumer<Marker> otherRoots, Predicate<HeapObject> hasFinalizer) {
        Marker marker = markFrom(otherRoots);
        UndoLog.Marking oldStates = undoLog.new Marking(marker);
        markWithQueue(marker, oldStates);
        if (queueFinalizers(marker, hasFinalizer)) {
            markWithQueue(marker, oldStates);
        }
        marker.dropWeakReferences();
        oldStates.sweep();
        for (int id = 1; id < heap.limit(); id++) {
            HeapObject object = marker.isMarked(id) ? null : heap.withId(id);
            if (object != null) {
                heap.vacate(id);
                if (notifiable.contains(id)) {
                    object.leftTable();
                    object.released();
                }
            }
        }
        return rootCount + marker.liveWeight();
    }

    private boolean queueFinalizers(Marker marker, Predicate<HeapObject> hasFinalizer) {
        int queued = finalizable.size();
        for (int id = 1; id < heap.limit(); id++) {
            HeapObject object = !marker.isMarked(id) && notifiable.contains(id) ? heap.withId(id) : null;
            if (object != null && !object.finalized && hasFinalizer.test(object)) {
                object.finalized = true;
                object.frozen = null;
                finalizable.add(object);
            }
        }
        return finalizable.size() > queued;
    }

    private void markWithQueue(Marker marker, UndoLog.Marking oldStates) {
        for (HeapObject object : finalizable) {
            marker.mark(object.value());
        }
        marker.drain();
        oldStates.mark();
    }
}
