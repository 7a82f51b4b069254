package tadpole.ui.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.moment.Moment;
import tadpole.ui.session.FakeGame;

class LogFillerTest {
    private static final BreakpointSpec SPEC =
            BreakpointSpec.at(new SourceLocation(FakeGame.CAVE, 2)).withLogMessage("here");

    private final FakeGame game = FakeGame.opened();
    private final LogViewModel log = new LogViewModel(game.model, ZoneOffset.UTC);
    private final ObjectProperty<List<BreakpointSpec>> armed = new SimpleObjectProperty<>(List.of());
    private final LogFiller filler = new LogFiller(game.model, FakeGame.ONE_THREAD, armed, log);

    private static LogEntry said(String message, int tick) {
        return new LogEntry(Instant.EPOCH, message, null, -1, 0, Moment.startOfTick(tick), SPEC.trigger());
    }

    private List<String> messages() {
        return log.shown().stream().map(LogEntry::message).toList();
    }

    @Test
    void earlierMessagesTakeTheirPlacesAndNoneComesTwice() {
        game.listener.inputRequested(InputKind.LINE);
        game.listener.logged(new LogEntry(Instant.EPOCH, "game", null, 0, 0, Moment.startOfTick(2), null));
        armed.set(List.of(SPEC));
        game.listener.logged(said("c", 3));
        assertThat(filler.status().getValue()).isNotEmpty();
        game.pastLogs.get(0).complete(List.of(said("a", 1), said("c", 3)));
        game.listener.logged(said("a", 1));

        assertThat(messages()).containsExactly("a", "game", "c");
        assertThat(filler.status().getValue()).isEmpty();
        assertThat(log.unseen().getValue()).isEqualTo(3);
        log.showing().set(true);
        assertThat(log.unseen().getValue()).isEqualTo(0);
    }

    @Test
    void anEditedBreakpointReplacesItsMessagesAndABranchDropsTheLaterOnes() {
        game.listener.inputRequested(InputKind.LINE);
        armed.set(List.of(SPEC));
        game.pastLogs.get(0).complete(List.of(said("old", 1)));
        armed.set(List.of(SPEC.withLogMessage("there")));
        game.pastLogs.get(1).complete(List.of(said("new", 1), said("later", 5)));
        game.listener.futureDiscarded(Moment.startOfTick(3));

        assertThat(messages()).containsExactly("new");
    }

    @Test
    void nothingIsAskedBeforeARunAndARemovedBreakpointsQuestionIsWithdrawn() {
        armed.set(List.of(SPEC));
        game.listener.inputRequested(InputKind.LINE);
        armed.set(List.of(SPEC.withEnabled(false)));
        assertThat(game.pastLogs).isEmpty();
        armed.set(List.of(SPEC));
        armed.set(List.of());
        assertThat(game.pastLogs.get(0)).isCancelled();
    }
}
