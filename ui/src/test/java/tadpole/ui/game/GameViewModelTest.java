package tadpole.ui.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.ui.screen.Line;
import tadpole.ui.screen.Link;
import tadpole.ui.session.FakeGame;

class GameViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private String screen = "";
    private int events;
    private final GameViewModel model = new GameViewModel(
            game.model,
            FakeGame.ONE_THREAD,
            shown -> screen = shown.main().lines().stream().map(Line::text).collect(Collectors.joining("\n")));

    @BeforeEach
    void start() {
        game.model.go();
        game.commands.clear();
    }

    @Test
    void linesTypedEarlyWaitForPromptsAndShowOnceTheGameTakesThem() {
        type("north");
        type("look");
        assertThat(model.hint().getValue()).isEqualTo("Waiting to send: north, look");
        prompt("Cave\n>");
        show(new ScreenEvent.Typed(InputKind.LINE, "north"));
        prompt("Ledge\n>");
        assertThat(screen).isEqualTo("Cave\n>north\nLedge\n>");
        assertThat(game.commands).containsExactly("input north", "input look");
    }

    @Test
    void aRestartForgetsTheTextAndWhatWasTypedAhead() {
        show(new ScreenEvent.Text("Cave"));
        type("north");
        game.model.terminate();
        game.model.go();
        prompt(">");
        assertThat(screen).isEqualTo(">");
    }

    @Test
    void aKeyIsSentOnlyWhenTheGameWantsOne() {
        model.pressKey("x");
        game.listener.inputRequested(InputKind.KEY);
        model.pressKey("[up]");
        model.pressKey("y");
        assertThat(game.commands).containsExactly("input [up]");
    }

    @Test
    void historyGoesBackAndReturnsToTheUnfinishedLine() {
        List.of("north", "look", "look", " ").forEach(this::type);
        model.input().set("ta");
        List<String> recalled = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            if (i < 3) {
                model.recallEarlier();
            } else {
                model.recallLater();
            }
            recalled.add(model.input().get());
        }
        assertThat(recalled).containsExactly("look", "north", "north", "look", "ta", "ta");
    }

    @Test
    void aLinkIsACommandOrAnEventButAnAddressIsNeither() {
        prompt(">");
        model.follow(new Link("HTTP://example.invalid", false, false, true));
        model.follow(new Link("take ", false, false, false));
        model.follow(new Link("lamp", false, true, true));
        game.listener.inputRequested(InputKind.KEY);
        model.follow(new Link("next", false, false, true));
        assertThat(game.commands).containsExactly("input take lamp", "input [link next]");
    }

    @Test
    void aQuestionTakesOnlyOneOfItsAnswers() {
        show(new ScreenEvent.Question("Sure?", List.of("&Yes", "&No"), 1, 0));
        game.listener.inputRequested(InputKind.BUTTON);
        model.cancelQuestion();
        type("perhaps");
        type("N");
        show(new ScreenEvent.Typed(InputKind.BUTTON, "2"));
        assertThat(game.commands).containsExactly("input 2");
        assertThat(screen).isEqualTo("[Sure? No]\n");
        assertThat(model.question().getValue()).isEmpty();
    }

    @Test
    void savingOverAFileTakesASecondYes(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("old.t3v"));
        show(new ScreenEvent.FileQuestion("Save", true, folder));
        game.listener.inputRequested(InputKind.FILE);
        type("old.t3v");
        assertThat(game.commands).isEmpty();
        assertThat(model.fileToReplace().getValue()).isEqualTo("old.t3v");
        model.submit();
        assertThat(game.commands).containsExactly("input old.t3v");
    }

    private void show(ScreenEvent content) {
        game.listener.shown(events++, content);
    }

    private void type(String line) {
        model.input().set(line);
        model.submit();
    }

    private void prompt(String text) {
        show(new ScreenEvent.Text(text));
        game.listener.inputRequested(InputKind.LINE);
    }
}
