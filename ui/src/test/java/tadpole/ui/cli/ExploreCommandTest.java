package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tadpole.vm.make.project.Environment;

class ExploreCommandTest {
    private static final Path SAMPLE = Path.of("../samples/lighthouse");

    @TempDir
    Path project;

    @TempDir
    Path cache;

    @TempDir
    Path out;

    private String output = "";

    @BeforeEach
    void copyTheSample() throws IOException {
        for (String name : List.of("lighthouse.t", "lighthouse.t3m")) {
            Files.copy(SAMPLE.resolve(name), project.resolve(name));
        }
    }

    private int explore(String... options) {
        var bytes = new ByteArrayOutputStream();
        var printer = new PrintStream(bytes, true, UTF_8);
        var words = new ArrayList<>(List.of(project.toString(), "--tries", "1000", "--out", out.toString()));
        words.addAll(List.of(options));
        int code = new CommandLine(
                        new ExploreCommand(folders -> Environment.isolated(cache, folders), printer, printer))
                .execute(words.toArray(String[]::new));
        output = bytes.toString(UTF_8);
        return code;
    }

    private List<JsonObject> findings(String kind) throws IOException {
        return JsonParser.parseString(Files.readString(out.resolve("findings.json"))).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> finding.get("kind").getAsString().equals(kind))
                .toList();
    }

    @Test
    void findsTheSamplesErrorWithAScriptThatShowsIt() throws IOException, UsageException {
        assertThat(explore()).isEqualTo(1);

        assertThat(findings("error")).hasSize(1);
        JsonObject error = findings("error").get(0);
        assertThat(error.get("file").getAsString()).isEqualTo("lighthouse.t");
        assertThat(Files.readAllLines(project.resolve("lighthouse.t"))
                        .get(error.get("line").getAsInt() - 1))
                .contains("names[names.length()]");
        assertThat(output).contains("Run-time error (1)", error.get("message").getAsString(), "of 5 rooms");
        assertThat(findings("unknown-noun"))
                .anyMatch(finding -> finding.get("message").getAsString().contains("stove"));
        assertThat(project.toFile().list()).containsExactlyInAnyOrder("lighthouse.t", "lighthouse.t3m");

        String script = out.resolve(error.get("script").getAsString()).toString();
        var played = new ByteArrayOutputStream();
        var printer = new PrintStream(played, true, UTF_8);
        var options = (RunOptions) RunOptionsParser.parse(List.of("-S", "-R", script, image().toString()));
        RunCommand.run(options, InputStream.nullInputStream(), printer, printer);
        assertThat(played.toString(UTF_8)).contains("[Run-time error: index out of range");
    }

    private Path image() throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            return files.filter(file -> file.endsWith("lighthouse.t3"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void aDismissedErrorNoLongerFailsAndOnlyItsScriptIsRemoved() throws IOException {
        explore("--random");
        Path own = Files.writeString(out.resolve("error-9.cmd"), ">mine\n");
        Files.writeString(
                project.resolve("dismissed-findings.txt"),
                "Tadpole dismissed findings 1\n"
                        + findings("error").get(0).get("id").getAsString() + "\n");

        assertThat(explore()).isZero();
        assertThat(output).contains("1 more dismissed");
        assertThat(out.resolve("error-1.cmd")).doesNotExist();
        assertThat(own).exists();
    }

    @Test
    void aGameWithNeitherLibraryNorHookGetsAMessage() throws IOException {
        Files.writeString(project.resolve("lighthouse.t"), "#include <tads.h>\nmain(args) { inputLine(); }");

        assertThat(explore()).isEqualTo(1);
        assertThat(output).contains("neither adv3 nor adv3Lite", "tadpoleWorld").doesNotContain("Exception");
    }

    @Test
    void aBudgetOfNothingIsAMistakeOfUsage() {
        assertThat(explore("--seconds", "0")).isEqualTo(2);
        assertThat(output).contains("--seconds must be at least 1");
    }
}
