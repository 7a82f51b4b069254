package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.debugger.TurnLines.find;
import static tadpole.debugger.TurnLines.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tadpole.debugger.story.Library;

/** Changes in stories on the real libraries. */
class StoryChangesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Library.class)
    void takingAThingShowsItsMoveAndFoldsTheBookkeeping(Library library) throws IOException {
        try (DebugFixture game = Stories.atPrompt(Launch.of(Stories.build(library, folder)))) {
            game.typeToPrompt("take red apple");
            List<TurnLine> changes = game.session.turnDetails().changes(1).join();

            assertThat(texts(changes))
                    .contains("redApple.location: pantry → me")
                    .hasSizeLessThan(12);
            assertThat(find(changes, "The library's bookkeeping").isFolded()).isTrue();
        }
    }

    @Test
    void aTrialMoveIsNotTheLastWrite() throws IOException {
        String source = Files.readString(Path.of("src/test/resources/stories/adv3.t")) + """
                modify redApple
                    asked = 0
                    afterAction() { whatIf({: ++asked}, &moveInto, yard); }
                ;
                """;
        try (DebugFixture game = Stories.atPrompt(Launch.of(Stories.build(Library.ADV3, source, folder)))) {
            game.typeToPrompt("take red apple");
            List<TurnLine> changes = game.session.turnDetails().changes(1).join();
            find(changes, "redApple.asked: 0 → 1");

            game.session
                    .timeline()
                    .goToLastWrite(game.where(), game.watch("redApple.location").handle())
                    .join();
            game.nextStop();
            assertThat(game.stop.description()).isEqualTo("redApple.location was set from pantry to me");
            List<FrameView> stack = game.stop.frames();
            assertThat(stack).noneMatch(frame -> frame.name().endsWith("whatIf"));

            game.session.timeline().goTo(find(changes, "redApple.location").moment(), "Here");
            game.nextStop();
            assertThat(game.stop.frames()).isEqualTo(stack);
        }
    }
}
