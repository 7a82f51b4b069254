package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private record Outcome(int exitCode, String out, String err) {}

    private static Outcome tadpole(String... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int exitCode =
                Main.execute(List.of(words), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
        return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void helpListsTheCommands() {
        Outcome outcome = tadpole("--help");
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out())
                .contains(
                        "tadpole [GAME.t3m | GAME.t3]",
                        "Plays a game in the terminal",
                        "Debugs a game in the terminal");
    }

    @Test
    void helpForRunListsEveryOption() {
        Outcome outcome = tadpole("run", "--help");
        assertThat(outcome.exitCode()).isZero();
        assertThat(RunOptionsParser.options()).hasSize(22).allMatch(option -> outcome.out()
                .contains(option.longName));
    }

    @Test
    void theDebuggersHaveTheirOwnHelp() {
        assertThat(tadpole("debug", "-h").out())
                .contains("Usage: tadpole debug", "-R, --replay FILE", "--library FOLDER");
        assertThat(tadpole("dap", "-h").out()).contains("Usage: tadpole dap");
    }

    @Test
    void helpForRunAndDebugFitsEightyColumns() {
        String help = tadpole("run", "-h").out() + tadpole("debug", "-h").out();
        assertThat(help.lines()).isNotEmpty().allMatch(line -> line.length() <= 80);
    }

    @Test
    void bothVersionOptionsAgree() {
        assertThat(tadpole("--version").out()).startsWith("Tadpole ");
        assertThat(tadpole("run", "-v")).isEqualTo(tadpole("--version"));
    }

    @Test
    void usageErrorsExitWithTwoAndLeaveStandardOutputEmpty() {
        assertThat(List.of(
                        tadpole("--fast"),
                        tadpole("one.t3", "two.t3"),
                        tadpole("one.t3", "run"),
                        tadpole("debug"),
                        tadpole("dap", "game.t3"),
                        tadpole("run"),
                        tadpole("run", "-x")))
                .allSatisfy(outcome -> {
                    assertThat(outcome.exitCode()).isEqualTo(2);
                    assertThat(outcome.out()).isEmpty();
                    assertThat(outcome.err()).hasLineCount(2).contains("--help");
                });
    }

    @Test
    void aMissingGameIsNamedBeforeAnyWindowOpens(@TempDir Path folder) {
        Path game = folder.resolve("lost.t3");
        Outcome outcome = tadpole(game.toString());
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).isEqualToIgnoringNewLines("tadpole: " + game + ": no such file");
    }
}
