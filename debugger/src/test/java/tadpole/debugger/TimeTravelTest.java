package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static tadpole.debugger.StepKind.INTO;
import static tadpole.debugger.StepKind.OUT;
import static tadpole.debugger.StepKind.OVER;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TimeTravelTest {
    @AutoClose
    private final DebugFixture game = DebugFixture.atPrompt("cellar.t3");

    private final Timeline timeline = game.session.timeline();

    private List<String> back(StepKind kind, int times) {
        return Stream.generate(() -> {
                    timeline.stepBack(kind);
                    return game.nextStop();
                })
                .limit(times)
                .toList();
    }

    @Test
    void stepsBackIntoOverAndOut() {
        game.runTo("take", "@scene-load");
        assertThat(game.screen()).endsWith("Ann takes the lamp.\n");
        assertThat(back(INTO, 2)).containsExactly("@lamp-return", "return weight;");
        assertThat(game.stop.inPast()).isTrue();
        assertThat(back(OVER, 2)).containsExactly("@item-report", "@item-take");
        assertThat(game.screen()).doesNotContain("Ann");
        assertThat(back(OUT, 2)).containsExactly("@lamp-take", "@scene-take");
        game.resumeToPrompt();
        assertThat(game.screen()).isEqualTo("Ready.\ntake\nAnn takes the lamp.\nLoad 2, weight 1.\n");
    }

    @Test
    void stepsBackThroughCallbacksAndExceptions() {
        game.runTo("callback", "@total");
        assertThat(back(INTO, 2)).containsExactly("});", "@add");
        assertThat(game.find("total").value()).isEqualTo("4");
        game.resumeToPrompt();
        game.runTo("throw", "@caught");
        assertThat(back(INTO, 14)).containsSubsequence("@catch", "@finally", "@throw");
    }

    @Test
    void continuesBackwardsToEarlierBreakpoints() {
        game.typeToPrompt("loop");
        game.typeToPrompt("move");
        game.set(game.at("@burn").withCondition("fuel != 1"), BreakpointSpec.on(new Trigger.Write("lamp", "location")));
        timeline.reverseContinue();
        assertThat(game.nextStop()).isEqualTo("@carry");
        for (String fuel : List.of("2", "3", "3")) {
            timeline.reverseContinue();
            assertThat(game.nextStop()).isEqualTo("@burn");
            assertThat(game.find("fuel").value()).isEqualTo(fuel);
        }
        assertThat(game.stop.description()).isEqualTo("No breakpoint was passed before this");
    }

    @Test
    void findsTheLastWriteOfALocalAPropertyAndACapturedVariable() {
        game.runTo("move", "@moved");
        assertThat(lastWriteOf(game.find("trips"))).isEqualTo("@more-trips");
        assertThat(lastWriteOf(game.find("trips"))).isEqualTo("@trips");
        game.resumeToPrompt();
        game.runTo("callback", "@total");
        assertThat(lastWriteOf(game.find("total"))).isEqualTo("@add");
        assertThat(game.stop.description()).isEqualTo("total is about to become 9");
        assertThat(lastWriteOf(lampLocation())).isEqualTo("@carry");
        assertThat(game.frameTitles()).startsWith("carry(lamp, cellar)", "moveScene()");
        game.resumeToPrompt();
        game.typeToPrompt("undo");
        assertThat(lastWriteOf(lampLocation())).isEqualTo("@undo");
    }

    private VariableView lampLocation() {
        return game.children(game.watch("lamp")).stream()
                .filter(row -> row.name().equals("location"))
                .findFirst()
                .orElseThrow();
    }

    private String lastWriteOf(VariableView variable) {
        timeline.goToLastWrite(game.where(), variable.handle()).join();
        return game.nextStop();
    }

    @Test
    void typingInThePastStartsABranch() {
        game.typeToPrompt("loop");
        game.typeToPrompt("take");
        timeline.goToEvent(timeline.turns().join().get(1).event());
        assertThat(game.nextStop()).isEqualTo("@prompt");
        assertThat(timeline.turns().join()).extracting(Timeline.Turn::inFuture).containsExactly(false, true);

        game.session.sendInput("throw");
        assertThat(game.next(Recording.class).toScript()).isEqualTo(">loop\n>take\n");
        game.outputAtPrompt();
        assertThat(game.screen()).isEqualTo("Ready.\nloop\n3 2 1 out\nthrow\nTidied.\nCaught.\n");
    }

    @Test
    void branchingWithoutTypingHandsOverTheLaterTurns() {
        game.typeToPrompt("loop");
        game.typeToPrompt("take");
        timeline.goToEvent(timeline.turns().join().get(1).event());
        game.nextStop();

        timeline.branchHere();
        assertThat(game.next(Recording.class).toScript()).isEqualTo(">loop\n>take\n");
        assertThat(timeline.recording().join().toScript()).isEqualTo(">loop\n");
    }

    @Test
    void aReplayRepeatsEditsAndJumps() {
        game.runTo("take", "@item-report");
        game.assign(game.find("verb"), "'eats'");
        game.step(OVER, 1);
        game.session
                .setNextStatement(game.stop.id(), game.location("@item-report"))
                .join();
        assertThat(game.nextStop()).isEqualTo("@item-report");
        game.resumeToPrompt();
        game.console("lamp.name += '!'");
        game.typeToPrompt("take");
        String screen = game.screen();
        long state = game.fingerprint();

        timeline.goToEvent(0);
        game.nextStop();
        assertThat(game.screen()).isEqualTo("Ready.\n");
        assertThat(game.console("lamp.name").value()).isEqualTo("'lamp'");
        game.resumeToPrompt();

        assertThat(screen).contains("Ann eats the lamp.\nAnn eats the lamp.", "Ann takes the lamp!.");
        assertThat(game.screen()).isEqualTo(screen);
        assertThat(game.fingerprint()).isEqualTo(state);
    }

    @Test
    void aGameThatHasFailedCanStillBeTravelled() {
        game.session.sendInput("crash");
        game.next(Ending.class);
        game.set(BreakpointSpec.on(new Trigger.Throw("Exception")));
        timeline.reverseContinue();
        assertThat(game.nextStop()).contains("the roof fell in");
        game.session.resume();
        assertThat(game.next(Ending.class).kind()).isEqualTo(Ending.Kind.FAILED);
    }

    @Test
    void aRecordingPlaysAgainWithItsSeedsAndIsCompared() {
        game.typeToPrompt("move");
        game.typeToPrompt("loop");
        String screen = game.screen();
        game.console("lamp.name = 'torch'");
        game.typeToPrompt("take");

        try (var again = new DebugFixture(DebugFixture.launch("cellar.t3")
                .withRecording(timeline.recording().join()))) {
            again.breakAt("@burn");
            again.session.start(false);
            Recording.Comparison comparison = again.next(Recording.Comparison.class);
            assertThat(again.screen()).startsWith(screen);
            assertThat(comparison.turn()).isEqualTo(3);
            assertThat(comparison.before()).contains("torch");
            assertThat(comparison.after()).contains("lamp");
            again.outputAtPrompt();
            assertThat(again.typeToStop("loop")).isEqualTo("@burn");
        }
    }
}
