package tadpole.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tadpole.debugger.InputKind;
import tadpole.debugger.StepKind;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.StopReason;
import tadpole.ui.session.FakeGame;
import tadpole.ui.session.RunState;

class TimelineViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private final TimelineViewModel model = new TimelineViewModel(game.model, FakeGame.ONE_THREAD);

    @Test
    void aLongSearchShowsItsProgressUntilItArrives() {
        arrive(false);
        model.continueBackwards();
        game.listener.searching(0.25);
        assertThat(model.search().getValue()).contains(0.25);

        arrive(true);

        assertThat(model.search().getValue()).isEmpty();
        assertThat(model.position().getValue()).isEqualTo("turn 1 of 1");
    }

    @Test
    void thePresentIsFoundAsItWasLeft() {
        game.listener.inputRequested(InputKind.LINE);
        goBackAndReturn();
        assertThat(game.model.state().getValue()).isEqualTo(RunState.RUNNING);

        arrive(false);
        goBackAndReturn();
        assertThat(game.model.state().getValue()).isEqualTo(RunState.STOPPED);
    }

    @Test
    void aRunThatWasStoppedCannotBeTravelled() {
        game.model.terminate();

        model.stepBack(StepKind.OVER);

        assertThat(game.commands).isEmpty();
    }

    private void goBackAndReturn() {
        model.stepBack(StepKind.OVER);
        arrive(true);
        model.goToPresent();
        arrive(false);
    }

    private void arrive(boolean inPast) {
        game.listener.stopped(new Stop(new StopId(1), StopReason.TRAVEL, "Arrived", List.of(), 0, List.of(), inPast));
    }
}
