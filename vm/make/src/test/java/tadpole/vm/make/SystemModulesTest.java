package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.make.project.FileNames;

/** Runs programs on the bundled modules, in both kinds of build. Their {@code // expect:} comments are their output. */
class SystemModulesTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/library");
    private static final String EXPECT = "// expect: ";

    static List<String> programs() throws IOException {
        try (Stream<Path> files = Files.list(PROGRAMS)) {
            return files.map(FileNames::nameOf).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void printsWhatItExpects(String name, @TempDir Path root) throws IOException {
        String source = Files.readString(PROGRAMS.resolve(name));
        List<String> expected = source.lines()
                .filter(line -> line.contains(EXPECT))
                .map(line -> line.substring(line.indexOf(EXPECT) + EXPECT.length()))
                .toList();
        assertThat(expected).isNotEmpty();
        var workspace = new Workspace(root);
        workspace.write(name, source);

        for (String mode : List.of("-d", "-pre")) {
            BuildResult result = workspace.make(mode, "-o", "game.t3", "system.tl", "reflect.t", "gameinfo.t", name);
            assertThat(Player.play(result).lines().map(String::strip)).as(mode).containsExactlyElementsOf(expected);
        }
    }
}
