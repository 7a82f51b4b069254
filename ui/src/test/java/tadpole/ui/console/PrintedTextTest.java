package tadpole.ui.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.debugger.ScreenEvent;
import tadpole.ui.session.FakeGame;
import tadpole.ui.session.GameObserver;
import tadpole.ui.session.Shown;

class PrintedTextTest {
    @Test
    void whatAnExpressionPrintsGoesToTheConsoleOnceAndNeverToTheScreen() {
        FakeGame game = FakeGame.opened();
        var console = new ConsoleViewModel(game.model, FakeGame.ONE_THREAD);
        List<Shown> screen = new ArrayList<>();
        game.model.observe(new GameObserver() {
            @Override
            public void shown(List<Shown> events) {
                screen.addAll(events);
            }
        });
        for (int pass = 0; pass < 2; pass++) {
            game.listener.printedByEdit(3, new ScreenEvent.Text("\nA low "));
            game.listener.printedByEdit(4, new ScreenEvent.Text("room."));
            game.listener.retracted(0);
        }
        assertThat(console.lines()).extracting(ConsoleViewModel.Line::text).containsExactly("A low room.");
        assertThat(screen).isEmpty();
    }
}
