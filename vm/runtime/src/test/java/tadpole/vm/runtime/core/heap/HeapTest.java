package tadpole.vm.runtime.core.heap;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import tadpole.vm.image.FormatException;
import tadpole.vm.runtime.value.DataHolders;
import tadpole.vm.runtime.value.Value;

class HeapTest {
    private final Heap heap = new Heap(100, constant -> {
        throw new FormatException("no such constant");
    });

    @Test
    void aReferenceToNothingIsDamageHoweverFarOutItPoints() {
        for (int id : new int[] {5, 1 << 16, Integer.MAX_VALUE}) {
            assertThatThrownBy(() -> heap.get(Value.ofObject(id)))
                    .isInstanceOf(FormatException.class)
                    .hasMessage("object " + id + " does not exist");
            assertThatThrownBy(() -> heap.get(DataHolders.constant(Value.STRING, id)))
                    .isInstanceOf(FormatException.class);
        }
    }
}
