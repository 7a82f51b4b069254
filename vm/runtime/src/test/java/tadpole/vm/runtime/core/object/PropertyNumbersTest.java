package tadpole.vm.runtime.core.object;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PropertyNumbersTest {
    private static final int PROPERTIES = 1 << 16;

    @Test
    void propertiesAreNumberedInTheOrderOfFirstUse() {
        var numbers = new PropertyNumbers();

        assertThat(IntStream.of(900, 0, 7, 900).map(numbers::numberOf)).containsExactly(1, 0, 2, 1);
        assertThat(IntStream.of(0, 1, 2).map(numbers::propertyOf)).containsExactly(0, 900, 7);
    }

    @Test
    void twoThreadsAgreeOnEveryNumber() {
        var numbers = new PropertyNumbers();

        CompletableFuture<int[]> other = CompletableFuture.supplyAsync(() -> numberAll(numbers));
        int[] own = numberAll(numbers);

        assertThat(other.join()).isEqualTo(own);
        assertThat(Arrays.stream(own).map(numbers::propertyOf).toArray())
                .isEqualTo(IntStream.range(0, PROPERTIES).toArray());
    }

    private static int[] numberAll(PropertyNumbers numbers) {
        return IntStream.range(0, PROPERTIES).map(numbers::numberOf).toArray();
    }
}
