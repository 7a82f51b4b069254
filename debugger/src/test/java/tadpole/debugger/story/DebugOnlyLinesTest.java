package tadpole.debugger.story;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DebugOnlyLinesTest {
    @Test
    void followsNestedConditionalsAndBothBranches() {
        List<String> lines = """
                always
                #ifdef __DEBUG
                debug
                #  if LEVEL > 1
                debug
                #  endif
                #else
                release
                #endif
                #ifndef __DEBUG
                release
                #else
                debug
                #endif
                #if defined(__DEBUG) || defined(BETA)
                either
                #endif
                #endif
                always
                """.lines().toList();

        assertThat(DebugOnlyLines.within(lines).stream()).containsExactly(3, 5, 13);
    }
}
