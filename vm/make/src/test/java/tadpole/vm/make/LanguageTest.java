package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.make.project.FileNames;

/**
 * Compiles and runs programs that state their own output. The {@code // expect:} comments are all that one prints, its
 * {@code // input:} comments are typed, and its {@code // build:} comments are options.
 */
class LanguageTest {
    static List<Path> languagePrograms() throws IOException {
        return programsUnder("src/test/resources/language");
    }

    /** The VM's tests run these from t3make's images, so both compilers are held to one output. */
    static List<Path> machinePrograms() throws IOException {
        return programsUnder("../runtime/src/test/resources/programs");
    }

    private static List<Path> programsUnder(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(".t")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("languagePrograms")
    void runsWithTheSystemLibrary(Path program, @TempDir Path root) throws IOException {
        check(program, root, "-lib", "system");
    }

    @ParameterizedTest
    @MethodSource("machinePrograms")
    void runsWithoutALibrary(Path program, @TempDir Path root) throws IOException {
        check(program, root, "-nodef", "-nopre");
    }

    private static void check(Path program, Path root, String... options) throws IOException {
        List<String> source = Files.readAllLines(program);
        var workspace = new Workspace(root);
        workspace.write(FileNames.nameOf(program), Files.readAllBytes(program));
        List<String> words = new ArrayList<>(comments(source, "// build:"));
        words.addAll(List.of("-o", "program.t3"));
        words.addAll(List.of(options));
        Path folder = FileNames.folderOf(program.toAbsolutePath().normalize());
        words.addAll(List.of("-I", folder.toString(), "-source", FileNames.nameOf(program)));

        int width = comments(source, "// width:").stream()
                .mapToInt(Integer::parseInt)
                .sum();
        String output = Player.play(workspace.make(words.toArray(String[]::new)), comments(source, "// input:"), width);

        // Debug records name a file by its full path, which a program cannot know in advance.
        output = output.replace(workspace.path("") + File.separator, "");
        List<String> expected = comments(source, "// expect:");
        assertThat(expected).isNotEmpty();
        assertThat(output.lines().map(String::strip)).as(program.toString()).containsExactlyElementsOf(expected);
    }

    private static List<String> comments(List<String> source, String marker) {
        return source.stream()
                .map(line -> line.split(marker, 2))
                .filter(halves -> halves.length == 2)
                .map(halves -> halves[1].strip())
                .toList();
    }
}
