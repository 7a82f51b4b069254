package tadpole.vm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.image.ImageException;
import tadpole.vm.image.ImageFiles;
import tadpole.vm.runtime.host.SystemHost;
import tadpole.vm.runtime.interpreter.DebugHook;

/**
 * Runs every program under {@code programs/}, in an empty folder. Its {@code // expect:} comments are its whole output,
 * and its {@code // input:} comments are typed.
 */
class ProgramsTest {
    static final Path PROGRAMS = Path.of("src/test/resources/programs");

    static List<Path> programs() throws IOException {
        try (Stream<Path> files = Files.walk(PROGRAMS)) {
            return files.filter(file -> file.toString().endsWith(".t"))
                    .map(PROGRAMS::relativize)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void printsWhatItExpects(Path program, @TempDir Path folder) throws IOException, ImageException {
        List<String> source = Files.readAllLines(PROGRAMS.resolve(program));
        Path image = Files.copy(PROGRAMS.resolve(program + "3"), folder.resolve("program.t3"));
        var options = new VmOptions(image);
        options.unseeded = true;
        var console = new ScriptedConsole(comments(source, "// input:"));

        new Vm(ImageFiles.read(image), options, new SystemHost(console, console::print), DebugHook.NONE).run();

        List<String> expected = comments(source, "// expect:");
        assertThat(expected).isNotEmpty();
        assertThat(console.text().lines().map(String::strip))
                .as(program.toString())
                .containsExactlyElementsOf(expected);
    }

    private static List<String> comments(List<String> source, String marker) {
        return source.stream()
                .filter(line -> line.contains(marker))
                .map(line ->
                        line.substring(line.indexOf(marker) + marker.length()).strip())
                .toList();
    }
}
