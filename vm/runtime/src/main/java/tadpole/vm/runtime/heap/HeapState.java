package tadpole.vm.runtime.heap;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The heap at one moment. Each object keeps the copy that was last made of it until it changes, so taking a state copies
 * only what has changed since the one before, and restoring one touches only what differs.
 */
public final class HeapState {
    /** An object's weight leaves out its header and those of its arrays. */
    private static final int BYTES_PER_WEIGHT = 100;

    private final @Nullable HeapObject[] objects;
    private final @Nullable HeapObject[] contents;
    private final UndoLog undoLog;
    private final List<HeapObject> finalizable;
    private final Heap.Counters counters;
    private final int objectCount;

    HeapState(Heap heap) {
        objects = Arrays.copyOf(heap.table, heap.limit());
        contents = new HeapObject[objects.length];
        int count = 0;
        for (int id = 1; id < objects.length; id++) {
            HeapObject object = objects[id];
            if (object != null) {
                if (object.frozen == null) {
                    object.frozen = object.isImmutable() ? object : frozenCopy(object);
                }
                contents[id] = object.frozen;
                count++;
            }
        }
        objectCount = count;
        undoLog = heap.undoLog.copy();
        finalizable = List.copyOf(heap.collector.finalizable());
        counters = heap.counters();
    }

    private static HeapObject frozenCopy(HeapObject object) {
        HeapObject copy = object.copy();
        copy.takeBookkeeping(object);
        return copy;
    }

    void restore(Heap heap) {
        for (int id = 1; id < Math.max(heap.limit(), objects.length); id++) {
            HeapObject object = id < objects.length ? objects[id] : null;
            HeapObject displaced = heap.table[id];
            if (displaced != object) {
                heap.table[id] = object;
                if (displaced != null) {
                    displaced.leftTable();
                }
                if (object != null) {
                    heap.collector.placed(id, object);
                }
            }
            HeapObject content = object == null ? null : contents[id];
            if (object != null && content != null && object.frozen != content) {
                if (content != object) {
                    object.revertTo(content.copy());
                    object.takeBookkeeping(content);
                }
                object.frozen = content;
            }
        }
        heap.undoLog.revertTo(undoLog);
        heap.collector.finalizable().clear();
        heap.collector.finalizable().addAll(finalizable);
        heap.setCounters(counters);
    }

    /** Garbage included. */
    public int objectCount() {
        return objectCount;
    }

    /** Roughly the memory that this state holds and {@code other} does not. */
    public long bytesBeyond(@Nullable HeapState other) {
        long weight = undoLog.weightBeyond(other == null ? null : other.undoLog);
        for (int id = 1; id < objects.length; id++) {
            HeapObject content = contents[id];
            if (content == null || (other != null && id < other.contents.length && content == other.contents[id])) {
                continue;
            }
            // A mutable object is held twice: as itself, and as its copy.
            boolean heldTwice = content != objects[id] && !content.root;
            weight += (heldTwice ? 2L : 1L) * content.weight();
        }
        return objects.length * 8L + weight * BYTES_PER_WEIGHT;
    }
}
