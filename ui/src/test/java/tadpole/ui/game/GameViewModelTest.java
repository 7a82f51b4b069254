package tadpole.ui.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tadpole.debugger.InputKind;
import tadpole.debugger.ScreenEvent;
import tadpole.ui.session.FakeGame;

class GameViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private final StringBuilder screen = new StringBuilder();
    private final GameViewModel model = new GameViewModel(game.model, new Transcript.Display() {
        @Override
        public void append(String text, boolean typed) {
            screen.append(text);
        }

        @Override
        public void removeFirst(int characters) {
            screen.delete(0, characters);
        }
    });

    @BeforeEach
    void start() {
        game.model.go();
        game.commands.clear();
    }

    @Test
    void linesTypedEarlyAreEchoedAfterThePromptsTheyAnswer() {
        type("north");
        type("look");
        assertThat(model.hint().getValue()).isEqualTo("Waiting to send: north, look");
        prompt("Cave\n>");
        prompt("Ledge\n>");
        assertThat(screen).hasToString("Cave\n>north\nLedge\n>look\n");
        assertThat(game.commands).containsExactly("input north", "input look");
    }

    @Test
    void aRestartForgetsTheTextAndWhatWasTypedAhead() {
        game.listener.shown(0, new ScreenEvent.Text("Cave"));
        type("north");
        game.model.terminate();
        game.model.go();
        prompt(">");
        assertThat(screen).hasToString(">");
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
    void onlyTheLatestLinesAreKept() {
        game.listener.shown(0, new ScreenEvent.Text("first\n"));
        game.listener.shown(0, new ScreenEvent.Text("more\r\n".repeat(Transcript.MAX_LINES * 2)));
        game.listener.shown(0, new ScreenEvent.Text("last\n"));
        assertThat(screen).hasToString("more\n".repeat(Transcript.MAX_LINES - 1) + "last\n");
    }

    @Test
    void aLineWithoutEndIsBrokenAndBounded() {
        for (int i = 0; i < 10; i++) {
            game.listener.shown(0, new ScreenEvent.Text("x".repeat(Transcript.MAX_CHARACTERS / 3)));
        }
        assertThat(screen.length()).isBetween(Transcript.MAX_CHARACTERS / 2, Transcript.MAX_CHARACTERS);
        assertThat(screen.toString().lines()).allMatch(line -> line.length() <= Transcript.MAX_LINE_LENGTH);
    }

    private void type(String line) {
        model.input().set(line);
        model.submit();
    }

    private void prompt(String text) {
        game.listener.shown(0, new ScreenEvent.Text(text));
        game.listener.inputRequested(InputKind.LINE);
    }
}
