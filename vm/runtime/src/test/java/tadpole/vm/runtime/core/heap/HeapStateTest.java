package tadpole.vm.runtime.core.heap;

import static org.assertj.core.api.Assertions.assertThat;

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
}
