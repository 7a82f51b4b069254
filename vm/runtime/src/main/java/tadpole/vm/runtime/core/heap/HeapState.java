package tadpole.vm.runtime.core.heap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The heap at one moment. Restoring it touches only the objects that differ. */
public final class HeapState {
    /** An object's weight leaves out its header and those of its arrays. */
    private static final int BYTES_PER_WEIGHT = 100;

    private final @Nullable Version[] versions;
    private final IdSet old;
    private final IdSet changed;
    private final UndoLog undoLog;
    private final List<HeapObject> finalizable;
    private final Heap.Counters counters;
    private final int objectCount;

    HeapState(Heap heap) {
        versions = new Version[heap.limit()];
        int count = 0;
        for (int id = 1; id < versions.length; id++) {
            HeapObject object = heap.table[id];
            if (object != null) {
                versions[id] = Version.of(object);
                count++;
            }
        }
        objectCount = count;
        old = heap.generations.old.copy();
        changed = heap.generations.changed.copy();
        undoLog = heap.undoLog.copy();
        finalizable = List.copyOf(heap.collector.finalizable());
        counters = heap.counters();
    }

    void restore(Heap heap) {
        for (int id = 1; id < Math.max(heap.limit(), versions.length); id++) {
            Version version = versionAt(id);
            HeapObject object = version == null ? null : version.object;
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
            if (version != null) {
                version.restore();
            }
        }
        heap.generations.old = old.copy();
        heap.generations.changed = changed.copy();
        heap.undoLog.revertTo(undoLog);
        heap.collector.finalizable().clear();
        heap.collector.finalizable().addAll(finalizable);
        heap.setCounters(counters);
    }

    private @Nullable Version versionAt(int id) {
        return id < versions.length ? versions[id] : null;
    }

    /** Garbage included. */
    public int objectCount() {
        return objectCount;
    }

    /** Roughly the memory that this state holds and {@code other} does not. */
    public long bytesBeyond(@Nullable HeapState other) {
        long weight = undoLog.weightBeyond(other == null ? null : other.undoLog);
        for (int id = 1; id < versions.length; id++) {
            Version version = versions[id];
            if (version != null && (other == null || version != other.versionAt(id))) {
                weight += version.weight;
            }
        }
        return versions.length * 4L + weight * BYTES_PER_WEIGHT;
    }
}
