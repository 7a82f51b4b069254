package tadpole.vm.runtime.core.heap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tadpole.vm.runtime.value.Value;

/** The marking phase of one collection. */
public final class Marker {
    final IdSet marked;
    private final Heap heap;
    private final List<HeapObject> weakHolders = new ArrayList<>();
    private int[] unscanned = new int[1024];
    private int unscannedCount;
    private long liveWeight;
    private long valuesSeen;

    Marker(Heap heap, IdSet marked) {
        this.heap = heap;
        this.marked = marked;
    }

    /** Takes a value of any type. */
    public void mark(long value) {
        if (isDead(value)) {
            marked.set(Value.payload(value), true);
            if (unscannedCount == unscanned.length) {
                unscanned = Arrays.copyOf(unscanned, unscannedCount * 2);
            }
            unscanned[unscannedCount++] = Value.payload(value);
        }
    }

    public void mark(long[] values) {
        mark(values, values.length);
    }

    public void mark(long[] values, int count) {
        valuesSeen += count;
        for (int i = 0; i < count; i++) {
            mark(values[i]);
        }
    }

    /** Asks for a call of {@link HoldsWeakReferences#dropWeakReferences} when marking is over. */
    public <T extends HeapObject & HoldsWeakReferences> void holdsWeakReferences(T holder) {

        weakHolders.add(holder);
    }

    /** Once marking is over, whether a value refers to an object that is about to be freed. */
    public boolean isDead(long value) {
        int id = Value.payload(value);
        return Value.isReference(value) && id > 0 && !marked.contains(id) && heap.withId(id) != null;
    }

    boolean isMarked(int id) {
        return marked.contains(id);
    }

    /** Marks all that an object, or an old state of one, leads to. */
    void scan(HeapObject object) {
        object.markReferences(this);
        drain();
    }

    /** Follows references until nothing new is found. */
    void drain() {
        while (unscannedCount > 0) {
            HeapObject object = heap.get(unscanned[--unscannedCount]);
            liveWeight += object.weight();
            object.markReferences(this);
        }
    }

    /** Leaves the undo log's old states to the undo log. */
    void dropWeakReferences() {
        for (HeapObject holder : weakHolders) {
            if (heap.withId(holder.id()) == holder) {
                heap.willCatchUp(holder);
                ((HoldsWeakReferences) holder).dropWeakReferences(this);
            }
        }
    }

    /** A measure of the work that marking was. */
    long valuesSeen() {
        return valuesSeen;
    }

    /** Of the objects that were not marked from the start. */
    long liveWeight() {
        return liveWeight;
    }
}
