package tadpole.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    private static final Path ECHO = Path.of("src/test/resources/tadpole/ui/cli/echo.t3");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Path folder;
    private final Path game;

    RunCommandTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        game = Files.copy(ECHO, folder.resolve("echo.t3"));
    }

    private int run(PrintStream screen, String typed, Object... words) throws UsageException {
        List<String> line = new ArrayList<>(List.of("-k", "utf8"));
        Arrays.stream(words).map(Object::toString).forEach(line::add);
        var keyboard = new ByteArrayInputStream(typed.getBytes(StandardCharsets.UTF_8));
        var errors = new PrintStream(err, true, StandardCharsets.UTF_8);
        return RunCommand.run((RunOptions) RunOptionsParser.parse(line), keyboard, screen, errors);
    }

    private int run(String typed, Object... words) throws UsageException {
        out.reset();
        err.reset();
        return run(new PrintStream(out, false, StandardCharsets.UTF_8), typed, words);
    }

    private String output() {
        return out.toString(StandardCharsets.UTF_8);
    }

    private void assertRefused(Path file, String cause, Object... options) throws UsageException {
        assertThat(run("", options.length == 0 ? new Object[] {file} : options)).isEqualTo(1);
        assertThat(output()).isEmpty();
        assertThat(err.toString(StandardCharsets.UTF_8)).hasLineCount(1).contains(file.toString(), cause);
    }

    @Test
    void aReplayIsEchoedAndThenTheKeyboardTakesOver() throws Exception {
        Path script = Files.writeString(folder.resolve("walk"), "a comment\n>one\n");
        assertThat(run("two\n", "-R", script, game)).isZero();
        assertThat(output()).isEqualTo(">one\nYou said “one”.\n>You said “two”.\n>");
        assertThat(err.size()).isZero();
    }

    @Test
    void theExtensionMayBeLeftOutEvenBesideAFolderOfThatName() throws Exception {
        Files.createDirectory(folder.resolve("echo"));
        assertThat(run("one\n", folder.resolve("echo"))).isZero();
        assertThat(output()).contains("You said “one”.");
    }

    @Test
    void scriptsFromOtherSystemsPlayAlike() throws Exception {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            for (String text : List.of("\uFEFF>é\r\n", ">é\r", ">é")) {
                run("", "-R", Files.writeString(folder.resolve("walk"), text, charset), game);
                assertThat(output()).isEqualTo(">é\nYou said “é”.\n>");
            }
        }
    }

    @Test
    void anUnusableScriptIsNamed() throws Exception {
        Path script = folder.resolve("walk");
        assertRefused(script, "no such file", "-R", script, game);
        Files.writeString(script, ">a\n>é\n", StandardCharsets.ISO_8859_1);
        assertRefused(script, "line 2 is not UTF-8", "-R", script, game);
    }

    @Test
    void theCharacterSetAppliesToTheScreen() throws Exception {
        run("a\n", "-k", "us-ascii", game);
        assertThat(output()).isEqualTo(">You said \"a\".\n>");
        assertThat(run("", "-k", "runic", game)).isEqualTo(2);
    }

    @Test
    void transcriptsLogConsolesAndRecordingsAreWritten() throws Exception {
        Path recording = folder.resolve("input");
        run("script\na  b\nconsole\n", "-L", recording, game);
        assertThat(Files.readString(folder.resolve("echo.log")))
                .isEqualTo("true\n>a  b\nYou said “a b”.\n>console\n>\n");
        assertThat(Files.readString(folder.resolve("console.log"))).isEqualTo("\"one\"\nthree 4");
        assertThat(Files.readString(recording))
                .isEqualTo("<eventscript>\n<line>script\n<line>a  b\n<line>console\n<eof>\n");
    }

    @Test
    void theSafetyLevelCanForbidATranscript() throws Exception {
        assertThat(run("script\n", "-s", "3", game)).isEqualTo(1);
        assertThat(folder.resolve("echo.log")).doesNotExist();
    }

    @Test
    void aMenuSeesTheEndOfInput() throws Exception {
        assertThat(run("menu\n", game)).isZero();
        assertThat(output()).isEqualTo(">>");
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        var closed = new PrintStream(out, false, StandardCharsets.UTF_8);
        closed.close();
        Path script = Files.writeString(folder.resolve("walk"), ">flood\n");
        assertThat(run(closed, "", "-R", script, game)).isZero();
        assertThat(err.size()).isZero();
    }

    @Test
    void aGameThatFailsKeepsItsOutputAndGetsOneLine() throws Exception {
        assertThat(run("a\ncrash\n", game)).isEqualTo(1);
        assertThat(output()).isEqualTo(">You said “a”.\n>");
        assertThat(err.toString(StandardCharsets.UTF_8))
                .isEqualToIgnoringNewLines("tadpole: " + game + ": unhandled exception: the lamp broke");
    }

    @Test
    void aRunTimeErrorIsExplainedOnlyIfItEndsTheGame() throws Exception {
        Path fatal = ECHO.resolveSibling("fatal.t3");
        assertThat(run("", fatal, "done")).isZero();
        assertThat(output()).isEqualTo("survived; done");
        assertThat(err.size()).isZero();

        assertThat(run("", fatal)).isZero();
        assertThat(output()).isEqualTo("survived; index out of range");
        assertThat(err.toString(StandardCharsets.UTF_8))
                .hasLineCount(1)
                .contains(fatal.toString(), "the index is 2 and the length 1");
    }

    @Test
    void whatIsNotAGameIsNamedWithTheCause() throws Exception {
        byte[] image = Files.readAllBytes(game);
        assertRefused(folder.resolve("lost.t3"), "no such file");
        assertRefused(Files.write(folder.resolve("cut.t3"), Arrays.copyOf(image, image.length / 2)), "truncated");
        assertRefused(ECHO.resolveSibling("echo.t"), "source");
        assertRefused(Files.writeString(folder.resolve("old.gam"), "TADS2 bin\n\r\032\0v2.2.0\0"), "TADS 2");
    }

    @Test
    void aTerminalPausesAtEachPageUnlessAScriptForbidsIt() {
        var keyboard = new ByteArrayInputStream(new byte[] {'\n'});
        var terminal = new Terminal(keyboard, new PrintStream(out), StandardCharsets.UTF_8, 3);
        terminal.print("a\nb\nc\n");
        terminal.allowPaging(false);
        terminal.print("d\ne\n");
        assertThat(output()).isEqualTo("a\nb\n[More]c\nd\ne\n");
    }
}
