package tadpole.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tadpole.debugger.DebugListener;
import tadpole.debugger.Ending;
import tadpole.debugger.FrameView;
import tadpole.debugger.InputKind;
import tadpole.debugger.StepKind;
import tadpole.ui.common.Notice;

class SessionModelTest {
    private final FakeGame game = FakeGame.opened();
    private final SessionModel model = game.model;

    @Test
    void goStartsResumesOrDoesNothingAsTheStateRequires() {
        model.go();
        model.go();
        game.stopIn(FakeGame.frame(0, FakeGame.CAVE, 2));
        model.go();
        model.terminate();
        model.go();
        assertThat(game.commands).containsExactly("start", "resume", "start");
    }

    @Test
    void aStepBeforeTheRunGoesToTheFirstLine() {
        model.step(StepKind.OVER);
        assertThat(game.commands).containsExactly("start at entry");
    }

    @Test
    void aStopSelectsTheInnermostFrameThatHasSource() {
        FrameView caller = FakeGame.frame(1, FakeGame.CAVE, 2);
        game.stopIn(FakeGame.frame(0, null, 0), caller);
        assertThat(model.selectedFrame().getValue()).contains(caller);
        model.go();
        assertThat(model.selectedFrame().getValue()).isEmpty();
    }

    @Test
    void aGameThatCannotBeOpenedLeavesTheOpenOneAlone() {
        model.go();
        model.open(Path.of("broken.t3"));
        assertThat(game.notices.shown())
                .containsExactly(
                        Notice.error("broken.t3: the file is truncated").passing());
        assertThat(model.state().getValue()).isEqualTo(RunState.RUNNING);
        assertThat(game.commands).doesNotContain("close");
    }

    @Test
    void aReplacedGameIsClosedAndNoLongerHeard() {
        DebugListener old = game.listener;
        model.open(Path.of("other.t3"));
        old.ended(new Ending(Ending.Kind.FAILED, "Too late."));
        assertThat(game.commands).containsExactly("close");
        assertThat(model.state().getValue()).isEqualTo(RunState.READY);
        assertThat(game.notices.shown()).isEmpty();
    }

    @Test
    void aReleaseBuildIsExplainedForAsLongAsItIsOpen() {
        model.open(Path.of("release.t3"));
        model.go();
        assertThat(game.notices.shown()).singleElement().asString().contains("release.t3", "open its project");
        model.open(Path.of("cave.t3"));
        assertThat(game.notices.shown()).isEmpty();
    }

    @Test
    void aFailureIsShownUntilTheNextRun() {
        model.go();
        game.listener.ended(new Ending(Ending.Kind.FAILED, "Stack overflow."));
        assertThat(game.notices.shown()).containsExactly(Notice.error("Stack overflow."));
        model.go();
        assertThat(game.notices.shown()).isEmpty();
    }

    @Test
    void selectingAnOuterFrameLeavesTheStopsLineAlone() {
        FakeGame stopped = FakeGame.opened();
        stopped.stopIn(FakeGame.frame(0, FakeGame.CAVE, 4), FakeGame.frame(1, FakeGame.THING, 90));
        stopped.model.selectFrame(FakeGame.frame(1, FakeGame.THING, 90));
        assertThat(stopped.model.stopLocation().getValue().map(Object::toString))
                .contains("cave.t:4");
    }

    @Test
    void theStatusSaysWhenAStepAwaitsInput() {
        FakeGame waiting = FakeGame.opened();
        waiting.listener.inputRequested(InputKind.LINE);
        waiting.listener.stepAwaitsInput();
        assertThat(waiting.model.status().getValue()).contains("your step goes on");
    }
}
