package tadpole.vm.compiler.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("lamps", "lamp", "camp", "Thing", "me", "location");

    @ParameterizedTest
    @CsvSource({"lmap, lamp", "thing, Thing", "ME, me", "locaton, location", "damp, camp"})
    void suggestsTheNearestName(String written, String meant) {
        assertThat(Spelling.suggestion(written, NAMES)).isEqualTo("; did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @CsvSource({"my", "lantern"})
    void keepsQuietWhenNothingIsClose(String written) {
        assertThat(Spelling.suggestion(written, NAMES)).isEmpty();
    }
}
