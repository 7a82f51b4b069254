package tadpole.vm.runtime.core.heap;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.value.Value;

/**
 * Mark and sweep, with finalizers and weak references. Its time goes on fetching objects from memory, so it keeps what it
 * needs to know in sets of IDs, and touches neither the image's unchanged objects nor most garbage.
 */
final class Collector {
    private final Heap heap;
    private final UndoLog undoLog;
    private final Generations generations;
    private final Snapshots snapshots;

    /** The IDs of the objects whose finalizers are due. */
    private final Queue<Integer> finalizable = new ArrayDeque<>();

    private final IdSet roots = new IdSet();
    private int rootCount;
    private long liveWeight;

    /** The roots that may refer to other objects than roots. It only grows, which changes no result. */
    private final IdSet activeRoots = new IdSet();

    /** The objects that may have a finalizer, or want to hear that they are freed. */
    private final IdSet notifiable = new IdSet();

    Collector(Heap heap, UndoLog undoLog, Generations generations, Snapshots snapshots) {
        this.generations = generations;
        this.snapshots = snapshots;
        this.heap = heap;
        this.undoLog = undoLog;
    }

    Queue<Integer> finalizable() {
        return finalizable;
    }

    long liveWeight() {
        return liveWeight;
    }

    /** An object has taken an ID in the table, for the first time or by a return to a checkpoint. */
    void placed(int id, HeapObject object) {
        notifiable.set(id, !object.isJustData());
    }

    /** An object has been given a state that it may have reached in another heap. */
    void restored(HeapObject object) {
        if (object.root && object.hasChanged) {
            activeRoots.add(object.id());
        }
    }

    /** Once for each object of the image. */
    void addRoot(HeapObject object) {
        rootCount++;
        roots.set(object.id(), true);
        activeRoots.set(object.id(), object.intrinsicClass() != IntrinsicClass.TADS_OBJECT && !object.isStringOrList());
        generations.oldToChange().add(object.id());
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

    void collect(Consumer<Marker> otherRoots, Predicate<HeapObject> hasFinalizer, Consumer<HeapObject> release) {
        snapshots.beforeCollection();
        boolean full = generations.isFullCollectionDue();
        Marker marker = full ? markFrom(otherRoots) : mark(generations.oldToChange(), generations.changed, otherRoots);
        int end = full ? heap.limit() : generations.nextFree;
        UndoLog.Marking oldStates = undoLog.new Marking(marker, full);
        markWithQueue(marker, oldStates);
        if (queueFinalizers(marker.marked, end, hasFinalizer)) {
            markWithQueue(marker, oldStates);
        }
        marker.dropWeakReferences();
        oldStates.sweep();
        sweep(marker.marked, end, release);
        if (full) {
            liveWeight = marker.liveWeight();
            generations.afterFullCollection(marker.marked, rootCount + liveWeight);
        } else {
            generations.afterYoungCollection(marker.liveWeight(), marker.valuesSeen());
        }
    }

    private boolean queueFinalizers(IdSet marked, int end, Predicate<HeapObject> hasFinalizer) {
        int queued = finalizable.size();
        for (int id = notifiable.nextNotIn(marked, 1, end); id < end; id = notifiable.nextNotIn(marked, id + 1, end)) {
            HeapObject object = heap.withId(id);
            if (object != null && !object.finalized && hasFinalizer.test(object)) {
                snapshots.touch(id);
                object.finalized = true;
                finalizable.add(id);
            }
        }
        return finalizable.size() > queued;
    }

    private void sweep(IdSet marked, int end, Consumer<HeapObject> release) {
        for (int id = notifiable.nextNotIn(marked, 1, end); id < end; id = notifiable.nextNotIn(marked, id + 1, end)) {
            HeapObject object = heap.withId(id);
            if (object != null) {
                object.leftTable();
                release.accept(object);
            }
        }
        marked.clearOutsiders(heap.table, end);
        snapshots.touched().addOutsiders(marked, 1, end);
    }

    private void markWithQueue(Marker marker, UndoLog.Marking oldStates) {
        for (int id : finalizable) {
            marker.mark(Value.ofObject(id));
        }
        marker.drain();
        oldStates.mark();
    }
}
