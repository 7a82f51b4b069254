package tadpole.ui.profiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.debugger.Profiler;

class ProfileFiguresTest {
    private final Profiler.Node root = node(
            "game", 1000, node("walk", 800, node("walk", 500, node("say", 100))), node("say", 198), node("blink", 2));

    @Test
    void aMethodsCallsAreSummedAndRecursionCountsOnce() {
        assertThat(MethodTotal.of(root))
                .containsExactly(
                        new MethodTotal("walk", null, 2, 700, 800),
                        new MethodTotal("say", null, 2, 298, 298),
                        new MethodTotal("blink", null, 1, 2, 2));
    }

    @Test
    void barsLieSideBySideUnderTheirCallerAndSliversAreLeftOut() {
        List<List<FlameBar>> rows = FlameBar.rowsUnder(root);

        assertThat(rows).hasSize(4);
        assertThat(rows.get(1)).extracting(FlameBar::start).containsExactly(0.0, 0.8);
        assertThat(rows.get(3)).extracting(FlameBar::width).containsExactly(0.1);
    }

    private static Profiler.Node node(String name, long nanos, Profiler.Node... callees) {
        return new Profiler.Node(name, null, 1, nanos, List.of(callees));
    }
}
