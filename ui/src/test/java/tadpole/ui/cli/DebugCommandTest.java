package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DebugCommandTest {
    private static DebugCommand parse(String line) throws UsageException {
        return DebugCommand.of(DebugCommand.read(List.of(line.split(" ", -1))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-S -R walk game.t3 one",
                "-SRwalk game.t3 one",
                "-S -R=walk game.t3 one",
                "game.t3 --no-seed-rand one --replay=walk",
                "--replay walk -S -- game.t3 one"
            })
    void optionsStandAnywhereAndInAnyForm(String line) throws UsageException {
        assertThat(parse(line))
                .isEqualTo(new DebugCommand(Path.of("game.t3"), List.of("one"), Path.of("walk"), true, List.of()));
    }

    @Test
    void librariesAddUpAndTheWordsAfterTwoDashesAreTheGames() throws UsageException {
        assertThat(parse("--library a game.t3 --library=b -- -S --help"))
                .isEqualTo(new DebugCommand(
                        Path.of("game.t3"), List.of("-S", "--help"), null, false, List.of(Path.of("a"), Path.of("b"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    -S                | name a game to debug
                    game.t3 -x        | unknown option '-x'
                    game.t3 --library | option --library needs a value
                    -R= game.t3       | option --replay needs a value
                    """)
    void mistakesAreNamed(String line, String message) {
        assertThatThrownBy(() -> parse(line)).isInstanceOf(UsageException.class).hasMessage(message);
    }
}
