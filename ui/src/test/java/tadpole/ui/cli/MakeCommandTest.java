package tadpole.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.ui.settings.SettingsFile;
import tadpole.vm.make.project.Environment;

class MakeCommandTest {
    @TempDir
    Path folder;

    private record Outcome(int exitCode, String out, String err) {}

    private Outcome make(String... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int exitCode = MakeCommand.run(
                List.of(words),
                folder,
                named -> Environment.isolated(folder.resolve("cache"), named),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8));
        return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void showsProgressAndThenThatNothingIsLeftToDo() throws IOException {
        Files.writeString(folder.resolve("cave.t"), "main(args) {}");
        Outcome first = make("cave.t");
        assertThat(first.exitCode()).isZero();
        assertThat(first.out()).contains("%] Compiling cave.t", "Built cave.t3: compiled 2 of 2 modules.");
        assertThat(make("cave.t").out()).isEqualToIgnoringNewLines("cave.t3 is up to date.");
        assertThat(make("-q", "-a", "cave.t")).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void aFailureShowsTheSourceLineAndExitsWithOne() throws IOException {
        Files.writeString(folder.resolve("cave.t"), "main(args) {\n  return 1 + ;\n}");
        Outcome outcome = make("cave.t");
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).startsWith("cave.t:2:").contains("return 1 + ;", "The build failed: 1 error.");
        assertThat(make("-quotefname", "cave.t").err()).startsWith("\"cave.t\":2:");
    }

    @Test
    void mistakesOnTheCommandLineExitWithTwo() {
        assertThat(List.of(make(), make("-zap", "cave.t"), make("--library"), make("--library=lost", "cave.t")))
                .allSatisfy(outcome -> {
                    assertThat(outcome.exitCode()).isEqualTo(2);
                    assertThat(outcome.err()).hasLineCount(2).contains("tadpole make --help");
                });
        assertThat(make("-help").out()).contains("--library FOLDER");
    }

    @Test
    void aLibraryFolderCanBeNamed() throws IOException {
        Path library = Files.createDirectories(folder.resolve("libraries/adv3"));
        Files.writeString(library.resolve("adv3.tl"), "source: start");
        Files.writeString(library.resolve("start.t"), "main(args) {}");
        Files.writeString(folder.resolve("cave.t3m"), "-lib adv3/adv3");
        assertThat(make("cave.t3m").err()).contains("--library FOLDER");
        assertThat(make("--library", "libraries", "cave.t3m").exitCode()).isZero();
        assertThat(folder.resolve("cave.t3")).exists();
    }

    @Test
    void theFoldersOfTheSettingsFollowTheNamedOnes() throws IOException {
        Path file = Files.writeString(folder.resolve("settings.properties"), "version=1\nlibraryFolder.1=kept");
        Environment environment = new UserEnvironment(new SettingsFile(file), System.err).apply(List.of(folder));
        assertThat(environment.libraryFolders())
                .startsWith(folder)
                .endsWith(Path.of("kept").toAbsolutePath());
    }
}
