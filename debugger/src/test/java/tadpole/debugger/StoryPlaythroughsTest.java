package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tadpole.debugger.playthrough.Change;
import tadpole.debugger.playthrough.TurnNode;
import tadpole.debugger.story.Library;
import tadpole.debugger.transcript.TestResult;
import tadpole.debugger.transcript.TranscriptTest;

/** The tree, on the real libraries. */
class StoryPlaythroughsTest {
    @ParameterizedTest
    @EnumSource(Library.class)
    void aPathThatGoesAstrayIsToldFromOneThatIsReworded(Library library, @TempDir Path folder) throws IOException {
        String source = Files.readString(
                Path.of("src/test/resources/stories", library.title().toLowerCase(Locale.ROOT) + ".t"));
        Inn story = new Inn(folder, source, (text, place) -> Stories.build(library, text, place));
        TurnNode eaten = story.play("look", "open box", "take coin", "eat red apple");
        TurnNode walked = story.play("north", "take rake", "south");
        story.play("x kettle", "look");
        TranscriptTest test = story.blessPath(eaten, "eaten");
        story.replayAll();
        assertThat(Change.in(story.tree)).isEmpty();
        assertThat(story.run(test).outcome()).isEqualTo(TestResult.Outcome.PASSED);

        story.rebuild("Shelves climb", "Racks climb", "silver coin", "silver penny", "north = yard", "north = cellar");
        story.replayAll();

        assertThat(Change.in(story.tree))
                .filteredOn(change -> change.kind() == Change.Kind.ASTRAY)
                .extracting(Change::reason, change -> change.turns().get(0))
                .containsExactly(
                        tuple("The command is no longer understood", eaten.parent()),
                        tuple("The player is in cellar, not yard", walked.path().get(1)));
        assertThat(Change.in(story.tree).get(0).kind()).isEqualTo(Change.Kind.ASTRAY);
        assertThat(Inn.commands(Change.alike(story.tree, eaten.path().get(1)))).containsExactly("", "look", "look");
    }
}
