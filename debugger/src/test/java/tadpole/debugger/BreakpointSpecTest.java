package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BreakpointSpecTest {
    private static BreakpointSpec at(String file, int line) {
        return BreakpointSpec.at(new SourceLocation(new SourceFile(file), line));
    }

    /** These records write their own equals, which a new component would not join by itself. */
    @Test
    void everyComponentTellsTwoBreakpointsApart() {
        BreakpointSpec spec = at("a.t", 1);
        List<BreakpointSpec> others = List.of(
                at("b.t", 1),
                at("a.t", 2),
                spec.withTrigger(new Trigger.Call("main")),
                spec.withCondition("x"),
                spec.withHitCount(2),
                spec.withLogMessage("x"),
                spec.withEnabled(false));

        assertThat(spec).isEqualTo(at("a.t", 1)).hasSameHashCodeAs(at("a.t", 1)).isNotIn(others);
        assertThat(List.of(BreakpointSpec.class, Trigger.Line.class, SourceLocation.class, SourceFile.class))
                .extracting(type -> type.getRecordComponents().length)
                .containsExactly(5, 1, 2, 1);
    }
}
