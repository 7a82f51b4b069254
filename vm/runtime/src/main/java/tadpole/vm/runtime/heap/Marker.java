package tadpole.vm.runtime.heap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import tadpole.vm.runtime.value.Value;

/** The marking phase of one collection. */
public final class Marker {
    private final Heap heap;
    private final int stamp;
    private final ArrayDeque<HeapObject> unscanned = new ArrayDeque<>();
    private final List<HeapObject> weakHolders = new ArrayList<>();
    private long liveWeight;

    Marker(Heap heap, int stamp) {
        this.heap = heap;
        this.stamp = stamp;
    }

    /** Takes a value of any type. */
    public void mark(long value) {
        if (Value.isReference(value)) {
            HeapObject object = heap.withId(Value.payload(value));
            if (object != null) {
                mark(object);
            }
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

    public void mark(HeapObject object) {
        if (object.markStamp != stamp) {
            object.markStamp = stamp;
            unscanned.push(object);
        }
    }

    /** Asks for a call of {@link HeapObject#dropWeakReferences} when marking is over. */
    public void holdsWeakReferences(HeapObject holder) {
        holder.holdsWeakReferences = true;
        weakHolders.add(holder);
    }

    /** Once marking is over, whether a value refers to an object that is about to be freed. */
    public boolean isDead(long value) {
        HeapObject object = Value.isReference(value) ? heap.withId(Value.payload(value)) : null;
        return object != null && !isMarked(object);
    }

    boolean isMarked(HeapObject object) {
        return object.markStamp == stamp;
    }

    /** Follows references until nothing new is found. */
    void drain() {
        for (HeapObject object = unscanned.poll(); object != null; object = unscanned.poll()) {
            liveWeight += object.weight();
            object.markReferences(this);
        }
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
