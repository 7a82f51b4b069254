package tadpole.ui.watches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExpressionAtTest {
    @Test
    void anyNameInAChainGivesTheWholeChain() {
        assertThat(at("x = ^a.b[i] + 1;")).contains(new ExpressionAt("a", "a.b[i]"));
        assertThat(at("x = a.^b[i[2]].c;")).contains(new ExpressionAt("a.b", "a.b[i[2]].c"));
        assertThat(at("if (f(x)[1].^c)")).contains(new ExpressionAt("f(x)[1].c", "f(x)[1].c"));
    }

    @Test
    void aSubscriptAndTheEndOfARangeStandAlone() {
        assertThat(at("a.b[^i]")).contains(new ExpressionAt("i", "i"));
        assertThat(at("for (i in a..^n)")).contains(new ExpressionAt("n", "n"));
    }

    @Test
    void aCallAfterThePointerIsLeftOut() {
        assertThat(at("^a.b.move(c)")).contains(new ExpressionAt("a", "a.b"));
        assertThat(at("a.^move(c)")).isEmpty();
    }

    @Test
    void numbersSpacesAndBrokenChainsHaveNoValue() {
        assertThat(List.of("1.^5", "a ^+ b", "a^", "x].^b", ".^b"))
                .allSatisfy(line -> assertThat(at(line)).isEmpty());
        assertThat(at("^a[i")).contains(new ExpressionAt("a", "a"));
    }

    private static Optional<ExpressionAt> at(String marked) {
        return ExpressionAt.in(marked.replace("^", ""), marked.indexOf('^'));
    }
}
