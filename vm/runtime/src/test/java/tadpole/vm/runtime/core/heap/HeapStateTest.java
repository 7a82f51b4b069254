package tadpole.vm.runtime.core.heap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import tadpole.vm.runtime.core.IntrinsicClass;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.object.TadsObject;

class HeapStateTest {
    private static final int ELEMENTS = 100_000;

    @Test
    void aStateBearsTheCostOfWhatItSharedWithOneThatIsGone() {
        Heap heap = new Heap(0, constant -> null);
        HeapState empty = heap.capture();
        heap.add(new VectorObject(new long[ELEMENTS]));
        HeapState filled = heap.capture();
        HeapState unchanged = heap.capture();

        assertThat(unchanged.bytesBeyond(filled)).isLessThan(1000);
        assertThat(unchanged.bytesBeyond(empty)).isGreaterThan((long) ELEMENTS * Long.BYTES);
    }

    @Test
    void aHeapThatRanOutOfMemoryAndWentBackKeepsWhatItsRootsHold() {
        Heap heap = new Heap(0, constant -> null);
        TadsObject root = TadsObject.blank(IntrinsicClass.TADS_OBJECT);
        heap.addRoot(1, root);
        long held = heap.add(new VectorObject(new long[1]));
        root.set(heap, 7, held);
        HeapState before = heap.capture();

        heap.abandon();
        heap.restore(before);
        heap.collect(marker -> {}, object -> false, object -> {});

        assertThat(heap.peek(held)).isNotNull();
    }

    /** Counts how often its state is taken or given. */
    private static final class Counted extends HeapObject {
        private final AtomicInteger visits;

        Counted(AtomicInteger visits) {
            super(IntrinsicClass.DATE);
            this.visits = visits;
        }

        @Override
        public HeapObject copy() {
            visits.incrementAndGet();
            return super.copy();
        }
    }

    @Test
    void takingAndRestoringVisitOnlyWhatChanged() {
        var visits = new AtomicInteger();
        Heap heap = new Heap(0, constant -> null);
        for (int id = 1; id <= ELEMENTS; id++) {
            heap.addRoot(id, new Counted(visits));
        }
        HeapState first = heap.capture();
        visits.set(0);

        heap.willChange(heap.withId(77));
        long added = heap.add(new Counted(visits));
        HeapState second = heap.capture();
        assertThat(visits).hasValue(2);
        assertThat(second.survivorsTouchedSince(first)).containsExactly(77);

        heap.restore(first);
        assertThat(heap.peek(added)).isNull();
        heap.restore(second);
        assertThat(heap.peek(added)).isNotNull();
        assertThat(visits).hasValue(5);
    }
}
