package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
    @AutoClose
    private final DebugFixture game = DebugFixture.atPrompt("cellar.t3");

    @Test
    void aBreakpointMovesToALineWithCodeAndHitsEachTurn() {
        assertThat(game.breakAt("@comment").get(0).spec()).isEqualTo(game.at("@for"));
        game.breakAt("@burn");
        game.session.sendInput("loop");
        for (String fuel : List.of("3", "2", "1")) {
            assertThat(game.nextStop()).isEqualTo("@burn");
            assertThat(game.find("fuel").value()).isEqualTo(fuel);
            game.session.resume();
        }
        assertThat(game.outputAtPrompt()).isEqualTo("3 2 1 out");
    }

    @Test
    void aBreakpointCanBeSetWhileTheGameSpins() {
        game.session.sendInput("spin");
        game.awaitOutput("Spinning.");
        game.session.pause();
        assertThat(game.nextStop()).containsAnyOf("spin", "turns");
        assertThat(game.stop.reason()).isEqualTo(StopReason.PAUSE);
        game.session.resume();
        game.breakAt("@spin");
        assertThat(game.nextStop()).isEqualTo("@spin");
        assertThat(game.stop.reason()).isEqualTo(StopReason.BREAKPOINT);
    }

    @Test
    void pausesAndEndsAnEmptyLoop() {
        game.session.sendInput("hang");
        game.awaitOutput("Hanging.");
        game.session.pause();
        assertThat(game.nextStop()).contains("hang");
        game.session.resume();
        game.session.terminate();
        assertThat(game.next(Ending.class).kind()).isEqualTo(Ending.Kind.TERMINATED);
    }

    @Test
    void pausingAtThePromptDisturbsNothing() {
        game.session.pause();
        assertThat(game.nextStop()).isEqualTo("@prompt");
        assertThat(game.resumeToPrompt()).isEmpty();
        game.session.sendInput("loop");
        assertThat(game.outputAtPrompt()).isEqualTo("3 2 1 out");
    }

    @Test
    void stopsOnAnErrorBeforeTheStackUnwinds() {
        game.session.sendInput("error");
        assertThat(game.nextStop()).isEqualTo("@error");
        assertThat(game.stop.reason()).isEqualTo(StopReason.ERROR);
        assertThat(game.stop.description()).contains("index out of range", "the index is 3");
        assertThat(game.find("index").value()).isEqualTo("3");
        assertThat(game.resumeToPrompt()).isEqualTo("Error 2015.");
    }

    @Test
    void aDeepStackComesInPages() {
        game.session.sendInput("recurse");
        game.nextStop();
        assertThat(game.stop.description()).contains("stack overflow");
        assertThat(game.stop.depth()).isGreaterThan(10_000);
        assertThat(game.session
                        .frames(game.stop.id(), game.stop.depth() - 3, 10)
                        .join())
                .extracting(FrameView::name)
                .containsExactly("recurse", "main", "_main");
    }

    @Test
    void theGameCanLogCheckAndBreak() {
        game.session.sendInput("debug");
        assertThat(game.nextStop()).isEqualTo("@break");
        assertThat(game.stop.reason()).isEqualTo(StopReason.DEBUG_BREAK);
        assertThat(game.output()).isEqualTo("true");
        assertThat(game.log).singleElement().satisfies(entry -> {
            assertThat(entry.message()).isEqualTo("about to break");
            assertThat(entry.location().line()).isEqualTo(game.line("@log"));
        });
        assertThat(game.resumeToPrompt()).isEqualTo("true");
    }

    @Test
    void restartingForgetsEditsAndKeepsBreakpoints() {
        game.runTo("take", "@item-report");
        game.assign(game.find("self", "name"), "'torch'");
        game.breakAt("@item-take");
        game.session.start(true);
        assertThat(game.next(Ending.class).kind()).isEqualTo(Ending.Kind.TERMINATED);
        assertThat(game.nextStop()).isEqualTo("@first");
        assertThat(game.stop.reason()).isEqualTo(StopReason.ENTRY);
        game.resumeToPrompt();
        game.session.sendInput("take");
        assertThat(game.nextStop()).isEqualTo("@item-take");
        assertThat(game.find("self", "name").value()).isEqualTo("'lamp'");
    }

    @Test
    void aFailedGameCanBeStartedAgain() {
        game.session.sendInput("crash");
        assertThat(game.next(Ending.class))
                .isEqualTo(new Ending(Ending.Kind.FAILED, "cellar.t3: unhandled exception: the roof fell in"));
        game.session.start(false);
        assertThat(game.outputAtPrompt()).isEqualTo("Ready.");
        game.session.sendInput("quit");
        assertThat(game.next(Ending.class).kind()).isEqualTo(Ending.Kind.FINISHED);
    }

    @Test
    void aReleaseImagePlaysAndPauses() {
        try (var release = DebugFixture.atPrompt("cellar-release.t3")) {
            assertThat(release.session.game().debuggable()).isFalse();
            release.session.sendInput("spin");
            release.awaitOutput("Spinning.");
            release.session.pause();
            assertThat(release.nextStop()).isEqualTo("elsewhere");
            assertThat(release.stop.depth()).isEqualTo(2);
        }
    }

    @Test
    void aScriptsCommandsAreTurns(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("play.cmd"), "a comment\r\n>loop\r\n>take\r\n");
        try (var scripted = new DebugFixture(DebugFixture.launch("cellar.t3").withReplay(script))) {
            scripted.session.start(false);
            assertThat(scripted.outputAtPrompt()).endsWith("Load 2, weight 1.");
            assertThat(scripted.session.timeline().turns().join())
                    .extracting(Timeline.Turn::command)
                    .containsExactly("loop", "take");
        }
    }

    @Test
    void aMissingImageIsNamed() {
        assertThatThrownBy(() -> Debugger.open(Launch.of(Path.of("absent.t3")), game))
                .isInstanceOf(DebugException.class)
                .hasMessage("absent.t3: no such file");
    }
}
