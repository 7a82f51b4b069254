package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tadpole.vm.make.project.Environment;

class MapCommandTest {
    private static final String SAMPLE = Path.of("..", "samples", "lighthouse").toString();

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private int map(String... words) {
        var command = new MapCommand(
                folders -> Environment.isolated(folder.resolve("cache"), folders),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8));
        return new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(words);
    }

    private String project(String source) throws IOException {
        Files.writeString(folder.resolve("game.t"), "#include <tads.h>\n" + source);
        return Files.writeString(folder.resolve("game.t3m"), "-source game\n").toString();
    }

    @Test
    void standardOutputHasTheMapAndNothingElse() {
        assertThat(map(SAMPLE, "--format", "json")).isZero();
        var jetty = JsonParser.parseString(out.toString(UTF_8))
                .getAsJsonObject()
                .getAsJsonArray("rooms")
                .get(0);
        assertThat(jetty.toString())
                .startsWith(
                        "{\"id\":\"jetty\",\"name\":\"Jetty\",\"exits\":[{\"direction\":\"north\",\"to\":\"cottage\"");

        out.reset();
        assertThat(map(SAMPLE)).isZero();
        assertThat(out.toString(UTF_8))
                .startsWith("<?xml")
                .contains(">Lamp Room</text>")
                .endsWith("</svg>\n");
    }

    @Test
    void aGameWithNoWorldIsNamedAndToldOfTheHook() throws IOException {
        assertThat(map(project("main(args) { inputLine(); }"))).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("game.t3m: This game is on neither adv3 nor adv3Lite", "tadpoleWorld");
        assertThat(out.size()).isZero();
    }

    @Test
    void aGameThatFailsAsItOpensIsToldWhy() throws IOException {
        assertThat(map(project("main(args) { return args[9]; } tadpoleWorld: object;")))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("does not reach its first prompt", "index out of range");
        assertThat(out.size()).isZero();
    }

    @Test
    void theRoomsOfSuchAGameAreStillDrawnWithAWarning() throws IOException {
        String source =
                "main(args) { return args[9]; } den: object name = 'Den'; tadpoleWorld: object getRooms = [den];";

        assertThat(map(project(source))).isZero();
        assertThat(err.toString(UTF_8)).contains("warning: The map may be incomplete", "index out of range");
        assertThat(out.toString(UTF_8)).contains(">Den</text>");
    }

    @Test
    void aMissingProjectIsNamed() {
        assertThat(map("nowhere.t3m")).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("nowhere.t3m: no such file");
    }
}
