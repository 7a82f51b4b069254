package tadpole.vm.runtime.core.heap;

import java.util.ArrayList;
import java.util.List;

/** Changes to the heap that will be taken back, as if they had never been made. */
final class Trial {
    private record Change(HeapObject object, HeapObject before) {}

    private final Heap.Counters counters;
    private final List<Change> changes = new ArrayList<>();
    private final List<HeapObject> added = new ArrayList<>();

    Trial(Heap.Counters counters) {
        this.counters = counters;
    }

    void added(HeapObject object) {
        object.provisional = true;
        added.add(object);
    }

    void willChange(HeapObject object) {
        if (!object.provisional) {
            changes.add(new Change(object, object.copy()));
        }
    }

    boolean revertChanges(Heap heap) {
        boolean any = !changes.isEmpty();
        for (int i = changes.size() - 1; i >= 0; i--) {
            changes.get(i).object().returnTo(heap, changes.get(i).before());
        }
        changes.clear();
        return any;
    }

    void end(Heap heap) {
        revertChanges(heap);
        for (HeapObject object : added) {
            heap.free(object);
        }
        heap.setCounters(counters);
    }
}
