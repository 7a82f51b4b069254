package tadpole.ui.breakpoints;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.ui.session.FakeGame;

class BreakpointsViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private final BreakpointsViewModel model = new BreakpointsViewModel(game.model);

    @Test
    void breakpointsAreListedWhereTheServicePutThemInOrderAndOnce() {
        toggle(FakeGame.THING, 9);
        toggle(FakeGame.CAVE, 20);
        toggle(FakeGame.CAVE, 3);
        toggle(FakeGame.CAVE, 19);
        assertThat(listed()).containsExactly("cave.t:4", "cave.t:20", "thing.t:10");
    }

    @Test
    void togglingAgainRemovesOnlyThatOne() {
        toggle(FakeGame.CAVE, 2);
        toggle(FakeGame.CAVE, 4);
        toggle(FakeGame.CAVE, 2);
        assertThat(game.breakpoints).containsEntry(FakeGame.CAVE, List.of(4));
        model.removeAll();
        assertThat(game.breakpoints).containsEntry(FakeGame.CAVE, List.of());
        assertThat(listed()).isEmpty();
    }

    @Test
    void theySurviveAReloadButNotAnotherGame() {
        toggle(FakeGame.CAVE, 2);
        game.model.open(Path.of("cave.t3"));
        assertThat(game.breakpoints).containsEntry(FakeGame.CAVE, List.of(2));
        game.model.open(Path.of("other.t3"));
        assertThat(listed()).isEmpty();
    }

    private void toggle(SourceFile file, int line) {
        model.toggle(new SourceLocation(file, line));
    }

    private Stream<String> listed() {
        return model.breakpoints().stream()
                .map(breakpoint -> breakpoint.location().toString());
    }
}
