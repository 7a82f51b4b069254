package tadpole.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tadpole.debugger.InputKind;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.StopReason;
import tadpole.ui.session.FakeGame;

class LayoutSwitcherTest {
    private final FakeGame game = FakeGame.opened();
    private final Layouts layouts = new Layouts();
    private final List<Runnable> resting = new ArrayList<>();
    private final List<Layout> switches = new ArrayList<>();
    private boolean hasBreakpoints;

    @BeforeEach
    void follow() {
        var unused = new LayoutSwitcher(layouts, game.model, () -> hasBreakpoints, resting::add);
        layouts.current().subscribe((before, now) -> switches.add(now));
        game.model.go();
    }

    @Test
    void stepsAndCommandsOnTheWayToABreakpointLeaveTheWindowAsItIs() {
        hasBreakpoints = true;
        for (int round = 0; round < 3; round++) {
            stop(StopReason.BREAKPOINT, false);
            stop(StopReason.STEP, false);
            prompts(5);
        }
        assertThat(switches).containsExactly(Layout.DEBUGGING);
        prompts(1);
        assertThat(switches).containsExactly(Layout.DEBUGGING, Layout.WRITING);
    }

    @Test
    void withNoBreakpointOneWholeCommandEndsDebugging() {
        stop(StopReason.ERROR, false);
        prompts(1);
        assertThat(switches).containsExactly(Layout.DEBUGGING);
        prompts(1);
        assertThat(switches).containsExactly(Layout.DEBUGGING, Layout.WRITING);
    }

    @Test
    void neitherAScriptNorARestartCountsButStoppingTheGameDoes() {
        stop(StopReason.BREAKPOINT, false);
        game.model.terminate();
        for (int turn = 0; turn < 60; turn++) {
            game.listener.running();
            game.listener.inputRequested(InputKind.LINE);
        }
        rest();
        assertThat(switches).containsExactly(Layout.DEBUGGING);
        game.model.terminate();
        rest();
        assertThat(switches).containsExactly(Layout.DEBUGGING, Layout.WRITING);
    }

    @Test
    void travellingSwitchesOnlyWhenItEndsInCode() {
        stop(StopReason.TRAVEL, true);
        assertThat(switches).isEmpty();
        stop(StopReason.TRAVEL, false);
        assertThat(switches).containsExactly(Layout.DEBUGGING);
    }

    @Test
    void aChoiceByHandIsRespected() {
        stop(StopReason.PAUSE, true);
        layouts.choose(false);
        stop(StopReason.STEP, false);
        assertThat(switches).containsExactly(Layout.DEBUGGING, Layout.WRITING);
        stop(StopReason.BREAKPOINT, false);
        layouts.choose(true);
        prompts(10);
        assertThat(switches).containsExactly(Layout.DEBUGGING, Layout.WRITING, Layout.DEBUGGING);
    }

    @Test
    void aReleaseImageKeepsItsLayoutWhileItIsReadAgain() {
        game.model.open(Path.of("release.t3"));
        game.model.open(Path.of("release.t3"));
        game.model.open(Path.of("cave.t3"));
        assertThat(switches).containsExactly(Layout.PLAYING, Layout.WRITING);
    }

    private void stop(StopReason reason, boolean atPrompt) {
        game.listener.running();
        game.listener.stopped(new Stop(new StopId(1), reason, "", List.of(), 0, List.of(), false, atPrompt));
        rest();
    }

    private void prompts(int count) {
        for (int i = 0; i < count; i++) {
            game.listener.running();
            game.listener.inputRequested(InputKind.LINE);
            rest();
        }
    }

    private void rest() {
        resting.forEach(Runnable::run);
        resting.clear();
    }
}
