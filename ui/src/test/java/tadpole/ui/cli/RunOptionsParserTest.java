package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunOptionsParserTest {
    private static final Path GAME = Path.of("game.t3");

    private static RunOptions parse(String line) throws UsageException {
        return (RunOptions) RunOptionsParser.parse(List.of(line.split(" ", -1)));
    }

    @Test
    void defaultsAreFrobs() throws UsageException {
        assertThat(parse("game.t3"))
                .isEqualTo(new RunOptions(GAME, List.of(), null, null, null, null, true, true, 2, 2));
    }

    @Test
    void readsEveryHonouredOption() throws UsageException {
        assertThat(parse("-R walk -r saved -L typed -k utf8 -S -d -s 14 game.t3 north"))
                .isEqualTo(new RunOptions(
                        GAME,
                        List.of("north"),
                        Path.of("walk"),
                        Path.of("saved"),
                        Path.of("typed"),
                        "utf8",
                        false,
                        false,
                        1,
                        4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-S -Rwalk",
                "-pcSR walk",
                "-SRwalk",
                "--no-seed-rand --replay walk",
                "--no-seed-rand --replay=walk",
                "--NO-SEED --Rep walk",
                "-R other -S -R walk",
                "-S -R walk --"
            })
    void spellingsAreEquivalent(String options) throws UsageException {
        assertThat(parse(options + " game.t3")).isEqualTo(parse("-S -R walk game.t3"));
    }

    @Test
    void screenOptionsChangeNothing() throws UsageException {
        assertThat(parse("-i plain -p -c -n -f -o -t 7 -b 0 -l 1 -g 2 -e 512 -u 16 -N 44 game.t3"))
                .isEqualTo(parse("game.t3"));
    }

    @Test
    void wordsAfterTheGameBelongToIt() throws UsageException {
        RunOptions options = parse("game.t3 -S --help");
        assertThat(options.arguments()).containsExactly("-S", "--help");
        assertThat(options.seedRandom()).isTrue();
    }

    @Test
    void doubleDashAllowsAGameNamedLikeAnOption() throws UsageException {
        assertThat(parse("-- -odd.t3").game()).isEqualTo(Path.of("-odd.t3"));
    }

    @Test
    void oneSafetyDigitSetsBothLevels() throws UsageException {
        assertThat(parse("-s0 game.t3")).isEqualTo(parse("-s00 game.t3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    -S                    | name a game to play
                    -Sx game.t3           | unknown option '-x'
                    --fast game.t3        | unknown option '--fast'
                    --re walk game.t3     | option '--re' could be --replay or --restore
                    -R                    | option --replay needs a value
                    --replay= game.t3     | option --replay needs a value
                    --no-pause=1 game.t3  | option --no-pause takes no value
                    -s 5 game.t3          | the safety level must be one or two digits from 0 to 4, not '5'
                    -s 2x game.t3         | the safety level must be one or two digits from 0 to 4, not '2x'
                    -s 222 game.t3        | the safety level must be one or two digits from 0 to 4, not '222'
                    """)
    void explainsAMistake(String line, String message) {
        assertThatThrownBy(() -> parse(line)).isInstanceOf(UsageException.class).hasMessage(message);
    }

    @Test
    void rejectsAnImpossibleFileName() {
        assertThatThrownBy(() -> parse("ga\0me.t3"))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("is not a valid file name");
    }
}
