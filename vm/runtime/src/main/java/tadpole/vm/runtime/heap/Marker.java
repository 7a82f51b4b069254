package tadpole.vm.runtime.heap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tadpole.vm.runtime.intrinsic.IntrinsicClass;
import tadpole.vm.runtime.value.Value;

/** The marking phase of one collection. */
public final class Marker {
    private final Heap heap;
    private final IdSet marked;
    private final List<HeapObject> weakHolders = new ArrayList<>();
    private int[] unscanned = new int[1024];
    private int unscannedCount;
    private long liveWeight;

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
        for (int i = 0; i < count; i++) {
            mark(values[i]);
        }
    }

    /** Asks for a call of {@link HeapObject#dropWeakReferences} when marking is over. */
    public void holdsWeakReferences(HeapObject holder) {
        holder.holdsWeakReferences = true;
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
        visit(object);
        drain();
    }

    /** Follows references until nothing new is found. */
    void drain() {
        while (unscannedCount > 0) {
            visit(heap.get(unscanned[--unscannedCount]));
        }
    }

    private void visit(HeapObject object) {
        // Whether a plain root is visited at all depends on a cache, which must not decide when to collect next.
        liveWeight += object.root && object.intrinsicClass() == IntrinsicClass.TADS_OBJECT ? 0 : object.weight();
        object.markReferences(this);
    }

    /** Leaves the undo log's old states to the undo log. */
    void dropWeakReferences() {
        for (HeapObject holder : weakHolders) {
            if (heap.withId(holder.id()) == holder) {
                holder.frozen = null;
                holder.dropWeakReferences(this);
            }
        }
    }

    long liveWeight() {
        return liveWeight;
    }
}
