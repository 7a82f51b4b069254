package tadpole.vm.runtime.heap;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tadpole.vm.runtime.collection.VectorObject;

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
        assertThat(unchanged.bytesBeyond(empty)).isGreaterThan(2L * ELEMENTS * Long.BYTES);
    }
}
