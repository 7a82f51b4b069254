package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds a program that compiles code in preinit and in play, and that states its output in its comments. */
class DynamicFuncTest {
    private static final String MARKER = "// expect: ";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void printsWhatItExpects(boolean debug, @TempDir Path root) throws IOException {
        String source = Files.readString(Path.of("src/test/resources/dynamic/dynamic.t"));
        Workspace workspace = new Workspace(root);
        workspace.write("dynamic.t", source);
        BuildResult game = debug
                ? workspace.make("-d", "dynamic.t", "-source", "dynfunc")
                : workspace.make("dynamic.t", "-source", "dynfunc");

        List<String> expected = source.lines()
                .filter(line -> line.contains(MARKER))
                .map(line -> line.substring(line.indexOf(MARKER) + MARKER.length()))
                .toList();
        assertThat(Player.play(game).lines().map(String::strip)).containsExactlyElementsOf(expected);
    }
}
