package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tadpole.debugger.client.StoryCommands;
import tadpole.debugger.story.Library;

/** Follows the second part of docs/tutorial.md. */
class TutorialStoryTest {
    private static final Path SAMPLE = Path.of("../samples/tollgate");
    private static final Pattern FIX = Pattern.compile("```diff\\R-(.*)\\R\\+(.*)\\R```");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | why 2 | coin answers to “coin”, but it is inside the closed jar",
                "1 | why 3 not red apple | redApple was outranked by waxApple",
                "2 | why | check: slot.checkIobjPutIn refused",
                "2 | changes 4 | .isFed: ",
                "3 | why | action: slot.actionIobjPutIn ran"
            })
    void eachMistakeIsExplainedUntilItIsFixed(int fixesMade, String question, String answer, @TempDir Path folder)
            throws IOException {
        String tutorial = Files.readString(Path.of("../docs/tutorial.md"));
        List<MatchResult> fixes = FIX.matcher(tutorial.substring(tutorial.indexOf("## Part two")))
                .results()
                .toList();
        String source = Files.readString(SAMPLE.resolve("tollgate.t"));
        for (MatchResult fix : fixes.subList(0, fixesMade)) {
            assertThat(source).containsOnlyOnce(fix.group(1));
            source = source.replace(fix.group(1), fix.group(2));
        }

        try (var game = Stories.atPrompt(Launch.of(Stories.build(Library.ADV3LITE, source, folder)))) {
            Files.readAllLines(SAMPLE.resolve("walkthrough.commands"))
                    .forEach(line -> game.typeToPrompt(line.substring(">".length())));

            assertThat(StoryCommands.parse(question).orElseThrow().ask(game.session))
                    .anyMatch(line -> line.contains(answer));
            assertThat(game.screen().contains("the gate swings open")).isEqualTo(fixesMade == fixes.size());
        }
    }
}
