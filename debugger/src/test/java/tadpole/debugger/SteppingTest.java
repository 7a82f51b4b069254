package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tadpole.debugger.StepKind.INTO;
import static tadpole.debugger.StepKind.OUT;
import static tadpole.debugger.StepKind.OVER;

import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SteppingTest {
    @AutoClose
    private final DebugFixture game = DebugFixture.atPrompt("cellar.t3");

    @Test
    void stepsIntoInheritedAndBackOut() {
        game.runTo("take", "@scene-take");
        assertThat(game.step(INTO, 2)).containsExactly("@lamp-take", "@item-take");
        assertThat(game.frameTitles()).startsWith("inherited Item.take('Ann')", "lamp.take('Ann')", "takeScene()");
        assertThat(game.step(OUT, 1)).containsExactly("@lamp-take");
        assertThat(game.find("(returned)").value()).isEqualTo("1");
        assertThat(game.output()).isEqualTo("Ann takes the lamp.");
        assertThat(game.step(OVER, 3)).containsExactly("@lamp-return", "@scene-take", "@scene-load");
        assertThat(game.stop.reason()).isEqualTo(StopReason.STEP);
    }

    @Test
    void stepsOverACall() {
        game.runTo("take", "@scene-take");
        assertThat(game.step(OVER, 1)).containsExactly("@scene-load");
        assertThat(game.find("load").value()).isEqualTo("2");
    }

    @Test
    void aBreakpointInterruptsAStepOver() {
        game.runTo("take", "@scene-take");
        game.breakAt("@item-report");
        assertThat(game.step(OVER, 1)).containsExactly("@item-report");
        assertThat(game.stop.reason()).isEqualTo(StopReason.BREAKPOINT);
        assertThat(game.resumeToPrompt()).endsWith("Load 2, weight 1.");
    }

    @Test
    void aLoopOfOneLineStopsOncePerTurn() {
        game.runTo("loop", "@for");
        assertThat(game.step(OVER, 4)).containsExactly("@burn", "@burn", "@burn", "@out");
    }

    @Test
    void stepsThroughCallbacks() {
        game.runTo("callback", "@each");
        assertThat(game.step(INTO, 1)).containsExactly("@add");
        assertThat(game.frameTitles())
                .startsWith(
                        "anonymous function in callbackScene(4)",
                        "List.forEach(anonymous function in callbackScene)",
                        "callbackScene()");
        assertThat(game.step(OVER, 2)).containsExactly("});", "@add");
        assertThat(game.find("n").value()).isEqualTo("5");
        assertThat(game.step(OUT, 1)).containsExactly("@total");
        assertThat(game.find("total").value()).isEqualTo("9");
    }

    @Test
    void followsAThrowThroughFinallyToItsCatch() {
        game.runTo("throw", "@throw");
        assertThat(game.step(OVER, 5)).containsExactly("finally", "@finally", "}", "@catch", "@caught");
    }

    @Test
    void stepsOverACallThatThrows() {
        game.runTo("throw", "@call-fail");
        assertThat(game.step(OVER, 2)).containsExactly("@catch", "@caught");
        assertThat(game.output()).isEqualTo("Tidied.");
    }

    @Test
    void aStepFromThePromptEndsOnceThereIsInput() {
        game.session.pause();
        assertThat(game.nextStop()).isEqualTo("@prompt");
        game.session.step(OVER);
        game.next(InputKind.class);
        game.session.sendInput("take");
        assertThat(game.nextStop()).isEqualTo("switch (word)");
    }

    @Test
    void runsToALine() {
        game.session.runTo(game.location("@item-report"));
        assertThat(game.typeToStop("take")).isEqualTo("@item-report");
    }

    @Test
    void retriesAStatementAfterAnError() {
        assertThat(game.typeToStop("error")).isEqualTo("@error");
        game.assign(game.find("index"), "2");
        game.session.setNextStatement(game.stop.id(), game.location("@error")).join();
        assertThat(game.nextStop()).isEqualTo("@error");
        assertThat(game.resumeToPrompt()).isEqualTo("2");
    }

    @Test
    void refusesANextStatementInAnotherMethod() {
        game.runTo("take", "@item-report");
        assertThatThrownBy(game.session.setNextStatement(game.stop.id(), game.location("@burn"))::join)
                .hasMessageContaining("innermost method");
    }

    @Test
    void stepsThroughSkippedFiles() {
        game.runTo("take", "@item-report");
        assertThat(game.step(INTO, 1)).containsExactly("elsewhere");
        game.session.setFilters(
                new Filters(true, Set.of(game.stop.frames().get(0).location().file())));
        assertThat(game.step(INTO, 2)).containsExactly("@item-report", "return weight;");
    }
}
