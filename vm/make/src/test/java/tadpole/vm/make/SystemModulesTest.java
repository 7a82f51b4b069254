package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.make.project.FileNames;

/**
 * Runs programs on the bundled modules, in both kinds of build. Their {@code // expect:} comments are their output, which
 * is what they print on FrobTADS with its own library. An {@code // options:} comment adds to the command line.
 */
class SystemModulesTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/library");
    private static final String EXPECT = "// expect: ";
    private static final String OPTIONS = "// options: ";
    private static final String HEADER = "probe.h";

    static List<String> programs() throws IOException {
        try (Stream<Path> files = Files.list(PROGRAMS)) {
            return files.map(FileNames::nameOf)
                    .filter(name -> !name.equals(HEADER))
                    .sorted()
                    .toList();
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
        workspace.write(HEADER, Files.readString(PROGRAMS.resolve(HEADER)));
        List<String> options = source.lines()
                .filter(line -> line.startsWith(OPTIONS))
                .flatMap(line -> Stream.of(line.substring(OPTIONS.length()).split(" ")))
                .toList();

        for (String mode : List.of("-d", "-pre")) {
            List<String> words = new ArrayList<>(options);
            words.addAll(List.of(mode, "-o", "game.t3", "system.tl", "reflect.t", "gameinfo.t", "dynfunc.t", name));
            BuildResult result = workspace.make(words.toArray(String[]::new));
            assertThat(Player.play(result).lines().map(String::strip)).as(mode).containsExactlyElementsOf(expected);
        }
    }

    @Test
    void aProgramExceptionIsLeftToTheInterpreter(@TempDir Path root) {
        BuildResult result = build(root, "main(args) { throw new ProgramException('no map'); }");
        assertThatThrownBy(() -> Player.play(result)).hasMessageContaining("no map");
    }

    @Test
    void aGameMayUseTheNameMainRestoreForAProperty(@TempDir Path root) {
        BuildResult result = build(root, """
                spell: object mainRestore = 1;
                main(args)
                {
                    if (args == [])
                        "Started.";
                    else
                        _mainRestore([], 'cave.t3v');
                }
                """);
        assertThat(Player.play(result)).contains("restore your saved game", "Started.");
    }

    @Test
    void exitHandlersOutlastUndo(@TempDir Path root) {
        BuildResult result = build(root, """
                main(args) { savepoint(); mainAtExit.addHandler({: "Goodbye." }); undo(); }
                """);
        assertThat(Player.play(result)).isEqualToIgnoringWhitespace("Goodbye.");
    }

    private static BuildResult build(Path root, String source) {
        var workspace = new Workspace(root);
        workspace.write("game.t", "#include <tads.h>\n" + source);
        return workspace.make("game.t");
    }
}
