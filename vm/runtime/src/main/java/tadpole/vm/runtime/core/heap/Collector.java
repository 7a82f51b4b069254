package tadpole.vm.runtime.core.heap;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tadpole.vm.runtime.core.IntrinsicClass;

/**
 * Mark and sweep, with finalizers and weak references. Its time goes on fetching objects from memory, so it keeps what it
 * needs to know in sets of IDs, and touches neither the image's unchanged objects nor most garbage.
 */
final class Collector {
    private final Heap heap;
    private final UndoLog undoLog;
    private final Generations generations;
    private final Queue<HeapObject> finalizable = new ArrayDeque<>();
    private final IdSet roots = new IdSet();
    private int rootCount;

    /** The roots that may refer to other objects than roots. It only grows, which changes no result. */
    private final IdSet activeRoots = new IdSet();

    /** The objects that may have a finalizer, or want to hear that they are freed. */
    private final IdSet notifiable = new IdSet();

    Collector(Heap heap, UndoLog undoLog, Generations generations) {
        this.generations = generations;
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
        generations.old.set(object.id(), true);
        generations.changed.set(object.id(), activeRoots.contains(object.id()));
    }

    boolean isNotifiable(int id) {
        return notifiable.contains(id);
    }

    void willChange(HeapObject object) {
        int id = object.id();
        if (id > 0 && generations.old.contains(id)) {
            generations.changed.set(id, true);
            activeRoots.set(id, object.root);
        }
    }

    Marker markFrom(Consumer<Marker> otherRoots) {
        return mark(roots.copy(), activeRoots, otherRoots);
    }

    private Marker mark(IdSet takenAsLive, IdSet toScan, Consumer<Marker> otherRoots) {
        Marker marker = new Marker(heap, takenAsLive);
        otherRoots.accept(marker);
        for (int id = toScan.nextMember(1); id >= 0; id = toScan.nextMember(id + 1)) {
            marker.scan(heap.get(id));
        }
        marker.drain();
        return marker;
    }

    void collect(Consumer<Marker> otherRoots, Predicate<HeapObject> hasFinalizer) {
        boolean full = generations.isFullCollectionDue();
        Marker marker = full ? markFrom(otherRoots) : mark(generations.old, generations.changed, otherRoots);
        int end = full ? heap.limit() : generations.nextFree;
        UndoLog.Marking oldStates = undoLog.new Marking(marker, full);
        markWithQueue(marker, oldStates);
        if (queueFinalizers(marker.marked, end, hasFinalizer)) {
            markWithQueue(marker, oldStates);
        }
        marker.dropWeakReferences();
        oldStates.sweep();
        sweep(marker.marked, end);
        if (full) {
            generations.afterFullCollection(marker.marked, rootCount + marker.liveWeight());
        } else {
            generations.afterYoungCollection(marker.liveWeight(), marker.valuesSeen());
        }
    }

    private boolean queueFinalizers(IdSet marked, int end, Predicate<HeapObject> hasFinalizer) {
        int queued = finalizable.size();
        for (int id = notifiable.nextNotIn(marked, 1, end); id < end; id = notifiable.nextNotIn(marked, id + 1, end)) {
            HeapObject object = heap.withId(id);
            if (object != null && !object.finalized && hasFinalizer.test(object)) {
                Version.leave(object);
                object.finalized = true;
                finalizable.add(object);
            }
        }
        return finalizable.size() > queued;
    }

    private void sweep(IdSet marked, int end) {
        for (int id = notifiable.nextNotIn(marked, 1, end); id < end; id = notifiable.nextNotIn(marked, id + 1, end)) {
            HeapObject object = heap.withId(id);
            if (object != null) {
                // Being released may change an object, but not a TadsObject, and copying those would cost much.
                if (object.intrinsicClass() != IntrinsicClass.TADS_OBJECT) {
                    Version.leave(object);
                }
                object.leftTable();
                object.released();
            }
        }
        marked.clearOutsiders(heap.table, end);
    }

    private void markWithQueue(Marker marker, UndoLog.Marking oldStates) {
        for (HeapObject object : finalizable) {
            marker.mark(object.value());
        }
        marker.drain();
        oldStates.mark();
    }
}
