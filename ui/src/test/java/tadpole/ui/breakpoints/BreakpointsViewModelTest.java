package tadpole.ui.breakpoints;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Trigger;
import tadpole.ui.session.FakeGame;

class BreakpointsViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private final BreakpointsViewModel model = new BreakpointsViewModel(game.model, game.notices);

    @Test
    void breakpointsAreListedWhereTheServicePutThemInOrderAndOnce() {
        model.add(BreakpointSpec.on(new Trigger.Write("lamp", "fuel")));
        toggle(FakeGame.THING, 9);
        toggle(FakeGame.CAVE, 20);
        toggle(FakeGame.CAVE, 3);
        toggle(FakeGame.CAVE, 19);

        assertThat(listed()).containsExactly("cave.t:4", "cave.t:20", "thing.t:10", "lamp.fuel is written");
        assertThat(armed()).hasSize(4);
    }

    @Test
    void togglingAgainRemovesOnlyThatOne() {
        toggle(FakeGame.CAVE, 2);
        toggle(FakeGame.CAVE, 4);
        toggle(FakeGame.CAVE, 2);
        assertThat(armed()).containsExactly("cave.t:4");

        model.removeAll();
        assertThat(armed()).isEmpty();
        assertThat(listed()).isEmpty();
    }

    @Test
    void theyCanBeSetBeforeThereIsAGame() {
        game.model.close();
        toggle(FakeGame.CAVE, 1);

        game.model.open(Path.of("cave.t3"));

        assertThat(armed()).containsExactly("cave.t:2");
    }

    @Test
    void anEditMovesThemInTheEditorAtOnceAndInTheGameAfterARebuild() {
        toggle(FakeGame.CAVE, 10);
        model.linesMoved(FakeGame.CAVE, line -> line > 4 ? line + 2 : line);
        toggle(FakeGame.CAVE, 5);
        assertThat(listed()).containsExactly("cave.t:5", "cave.t:12");
        assertThat(armed()).containsExactlyInAnyOrder("cave.t:6", "cave.t:10");

        game.model.open(Path.of("cave.t3"));

        assertThat(armed()).containsExactly("cave.t:6", "cave.t:12");
    }

    @Test
    void deletingTheLinesAboveOneKeepsItOnItsStatement() {
        toggle(FakeGame.CAVE, 10);

        model.linesMoved(FakeGame.CAVE, line -> line >= 10 ? line - 4 : Math.min(line, 6));

        assertThat(listed()).containsExactly("cave.t:6");
        assertThat(armed()).containsExactly("cave.t:10");
    }

    @Test
    void everyKindComesBackAsItWasSaved() {
        Stream.of(
                        new Trigger.Line(new SourceLocation(FakeGame.THING, 8)),
                        new Trigger.Call("lamp.light"),
                        new Trigger.Write("Thing#12", "location"),
                        new Trigger.Throw("RuntimeError"),
                        new Trigger.Change("a.b > 1", true),
                        new Trigger.Change("a.b > 1", false))
                .forEach(trigger -> model.add(new BreakpointSpec(trigger, "x == 1", 3, "x is <<x>>", false)));
        List<BreakpointStatus> before = List.copyOf(model.breakpoints());
        List<Map<String, String>> rows = model.save();
        model.removeAll();

        model.restore(rows);

        assertThat(model.breakpoints()).hasSize(6).isEqualTo(before);
    }

    private void toggle(SourceFile file, int line) {
        model.toggle(new SourceLocation(file, line));
    }

    private Stream<String> listed() {
        return model.breakpoints().stream()
                .map(status -> TriggerKind.describe(status.spec().trigger()));
    }

    private Stream<String> armed() {
        return game.breakpoints.stream().map(spec -> TriggerKind.describe(spec.trigger()));
    }
}
