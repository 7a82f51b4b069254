package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tadpole.vm.make.project.Environment;

class CheckCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private int check(String... words) {
        out.reset();
        err.reset();
        var command = new CheckCommand(
                libraries -> Environment.isolated(folder.resolve("cache"), libraries),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8));
        return new CommandLine(command).execute(words);
    }

    @Test
    void printsPlacesAndFailsOnlyOnErrorsUnlessStrict() throws IOException {
        Path game = Files.createDirectories(folder.resolve("game"));
        Path shelf = Files.createDirectories(folder.resolve("shelf"));
        Files.writeString(shelf.resolve("things.tl"), "name: things\nsource: things\n");
        Files.writeString(
                shelf.resolve("things.t"), "class Thing: object isLit = nil; main(args) { return Thing.isLit; }\n");
        Files.writeString(game.resolve("game.t3m"), "-lib things\n-source game\n");
        Path source = Files.writeString(game.resolve("game.t"), "lamp: Thing\n    isLite = true\n;\n");

        assertThat(check(game.toString(), "--library", shelf.toString())).isZero();
        assertThat(out.toString(UTF_8).lines())
                .containsExactly(
                        source
                                + ":2:5: warning: 'isLite' is set here, but nothing reads it; did you mean 'isLit'? [unread-property]");
        assertThat(check(game.toString(), "--strict", "--library", shelf.toString()))
                .isEqualTo(1);

        assertThat(check(game.toString())).isEqualTo(1);
        assertThat(out.toString(UTF_8)).contains("game.t3m:1:", "error: cannot find the library 'things'");
        assertThat(check(source.toString())).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("is not a project");
    }

    @Test
    void theSampleAndItsDescriptionOfItsWorldGetNoWarning() {
        assertThat(check(Path.of("..", "samples", "lighthouse").toString(), "--strict"))
                .isZero();
    }
}
