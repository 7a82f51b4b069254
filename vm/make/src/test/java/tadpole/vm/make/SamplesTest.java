package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.make.project.FileNames;

/** Builds and plays the samples, and follows the tutorial. */
class SamplesTest {
    private static final Path SAMPLES = Path.of("../../samples");
    private static final Path TUTORIAL = Path.of("../../docs/tutorial.md");
    private static final String GAME = "lighthouse";
    /** It needs adv3Lite, so the debugger's tests follow its part of the tutorial. */
    private static final String STORY = "tollgate";

    private static final Pattern FIX = Pattern.compile("```diff\\R-(.*)\\R\\+(.*)\\R```");

    static List<String> shortPrograms() throws IOException {
        try (Stream<Path> entries = Files.list(SAMPLES)) {
            return entries.map(FileNames::nameOf)
                    .filter(name -> Files.exists(SAMPLES.resolve(name).resolve(name + ".t3m"))
                            && !name.equals(GAME)
                            && !name.equals(STORY))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("shortPrograms")
    void shortProgramPrintsWhatItShould(String name, @TempDir Path root) throws IOException {
        assertThat(Player.play(build(name, read(name, name + ".t"), root)))
                .isEqualToNormalizingNewlines(read(name, "expected.txt"));
    }

    @Test
    void theTutorialsFixesWinTheGame(@TempDir Path root) throws IOException {
        List<MatchResult> fixes = tutorialFixes();
        assertThat(fixes).hasSize(3);
        assertThat(playWalkthrough(fixes, root))
                .contains("You are empty-handed", "You have won")
                .doesNotContain("Run-time error", "hands are full", "gutters");
    }

    @ParameterizedTest
    @CsvSource({"0, index out of range", "1, Your hands are full", "2, The lantern gutters"})
    void eachBugShowsUntilItIsFixed(int fixesMade, String symptom, @TempDir Path root) throws IOException {
        assertThat(playWalkthrough(tutorialFixes().subList(0, fixesMade), root))
                .contains(symptom)
                .doesNotContain("You have won");
    }

    private static List<MatchResult> tutorialFixes() throws IOException {
        String tutorial = Files.readString(TUTORIAL);
        return FIX.matcher(tutorial.substring(0, tutorial.indexOf("## Part two")))
                .results()
                .toList();
    }

    private static String playWalkthrough(List<MatchResult> fixes, Path root) throws IOException {
        String source = read(GAME, GAME + ".t");
        for (MatchResult fix : fixes) {
            assertThat(source).containsOnlyOnce(fix.group(1));
            source = source.replace(fix.group(1), fix.group(2));
        }
        List<String> commands = read(GAME, "walkthrough.commands")
                .lines()
                .map(line -> line.substring(">".length()))
                .toList();
        return Player.play(build(GAME, source, root), commands);
    }

    private static BuildResult build(String name, String source, Path root) throws IOException {
        var workspace = new Workspace(root);
        workspace.write(name + ".t", source);
        workspace.write(name + ".t3m", read(name, name + ".t3m"));
        BuildResult result = workspace.make("-f", name);
        assertThat(result.diagnostics()).isEmpty();
        return result;
    }

    private static String read(String sample, String file) throws IOException {
        return Files.readString(SAMPLES.resolve(sample).resolve(file));
    }
}
