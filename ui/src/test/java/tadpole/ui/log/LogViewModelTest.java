package tadpole.ui.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.LogEntry;
import tadpole.debugger.SourceLocation;
import tadpole.ui.session.FakeGame;

class LogViewModelTest {
    private final FakeGame game = FakeGame.opened();
    private final LogViewModel model = new LogViewModel(game.model, ZoneOffset.UTC);

    @Test
    void theFilterMatchesMessagesAndLocationsInEitherCase() {
        log("Lamp lit", new SourceLocation(FakeGame.CAVE, 7));
        log("door shut", null);
        model.filter().set("LAMP");
        assertThat(model.asText(model.shown())).isEqualTo("00:00:01.250 Lamp lit (cave.t:7)\n");
        model.filter().set("cave.t");
        assertThat(model.shown()).hasSize(1);
        model.filter().set("");
        assertThat(model.asText(model.shown())).endsWith("\n00:00:01.250 door shut\n");
    }

    @Test
    void theOldestEntriesMakeWay() {
        IntStream.rangeClosed(0, LogViewModel.MAX_ENTRIES).forEach(i -> log("entry " + i, null));
        assertThat(model.shown()).hasSize(LogViewModel.MAX_ENTRIES);
        assertThat(model.shown().get(0).message()).isEqualTo("entry 1");
    }

    @Test
    void theLogOutlivesARunButNotTheGame() {
        log("kept", null);
        game.model.restart();
        assertThat(model.shown()).hasSize(1);
        game.model.open(Path.of("other.t3"));
        assertThat(model.shown()).isEmpty();
    }

    @Test
    void goingBackRetractsOnlyThisRunsMessages() {
        log("earlier run", null);
        game.model.restart();
        log("this run", null);

        game.listener.retracted(0);

        assertThat(model.shown()).extracting(LogEntry::message).containsExactly("earlier run");
    }

    private void log(String message, SourceLocation location) {
        game.listener.logged(new LogEntry(Instant.ofEpochMilli(1250), message, location, 0));
    }
}
