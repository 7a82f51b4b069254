package tadpole.vm.runtime.core.heap;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The heap at one moment. It never changes and refers to no heap, so any heap of the same program can take it on. */
public final class HeapState {
    /** An object's weight leaves out its header and those of its arrays. */
    private static final int BYTES_PER_WEIGHT = 100;

    final FrozenTable objects;
    final Generations.Ages ages;
    final UndoLog undoLog;
    final List<Integer> finalizable;
    final Heap.Counters counters;

    HeapState(
            FrozenTable objects,
            Generations.Ages ages,
            UndoLog undoLog,
            List<Integer> finalizable,
            Heap.Counters counters) {
        this.objects = objects;
        this.ages = ages;
        this.undoLog = undoLog;
        this.finalizable = finalizable;
        this.counters = counters;
    }

    /** Garbage included. */
    public int objectCount() {
        return objects.objectCount();
    }

    /** The IDs, ascending, of the objects that were there in an earlier state, still are, and may have changed. */
    public List<Integer> survivorsTouchedSince(HeapState earlier) {
        List<Integer> ids = new ArrayList<>();
        objects.forEachDifference(earlier.objects, id -> {
            HeapObject before = earlier.objects.get(id);
            HeapObject after = objects.get(id);
            if (before != null && after != null && before.birth == after.birth) {
                ids.add(id);
            }
        });
        return ids;
    }

    /** If so, nothing changed the object between the two states, not even to put a value back. */
    public boolean sharesObjectWith(HeapState other, int id) {
        HeapObject object = objects.get(id);
        return object != null && object == other.objects.get(id);
    }

    /** Roughly the memory that this state holds and {@code other} does not. */
    public long bytesBeyond(@Nullable HeapState other) {
        long[] weight = {undoLog.weightBeyond(other == null ? null : other.undoLog)};
        objects.forEachDifference(other == null ? FrozenTable.EMPTY : other.objects, id -> {
            HeapObject state = objects.get(id);
            weight[0] += state == null ? 0 : state.weight();
        });
        return weight[0] * BYTES_PER_WEIGHT;
    }
}
