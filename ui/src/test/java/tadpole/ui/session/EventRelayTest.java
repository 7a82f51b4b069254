package tadpole.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tadpole.debugger.DebugListener;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.ScreenEvent;

class EventRelayTest {
    private final Queue<Runnable> uiQueue = new ArrayDeque<>();
    private final List<String> seen = new ArrayList<>();
    private final List<LogEntry> log = new ArrayList<>();
    private final EventRelay relay = new EventRelay(
            uiQueue::add,
            new DebugListener() {
                @Override
                public void inputRequested(InputKind kind) {
                    seen.add("(prompt)");
                }
            },
            new GameObserver() {
                @Override
                public void started() {
                    seen.add("(clear)");
                }

                @Override
                public void shown(List<Shown> events) {
                    seen.add(events.stream()
                            .map(shown -> shown.content().plainText())
                            .collect(Collectors.joining()));
                }

                @Override
                public void retracted(int firstEvent) {
                    seen.add("(back to " + firstEvent + ")");
                }

                @Override
                public void logged(List<LogEntry> entries) {
                    log.addAll(entries);
                }
            });

    @Test
    void aFloodIsOneBoundedDeliveryOfItsLatestPart() {
        for (int i = 1; i <= 200_000; i++) {
            relay.shown(i, new ScreenEvent.Text("line " + i + "\n"));
            relay.logged(new LogEntry(Instant.EPOCH, "entry " + i, null, i));
        }
        assertThat(uiQueue).hasSize(1);
        uiQueue.remove().run();
        assertThat(seen.get(0)).endsWith("line 200000\n").hasSizeLessThanOrEqualTo(2 * OutputBatch.MAX_CHARACTERS);
        assertThat(log).hasSize(OutputBatch.MAX_ENTRIES);
        assertThat(log.get(log.size() - 1).message()).isEqualTo("entry 200000");
        assertThat(uiQueue).isEmpty();
    }

    @Test
    void eventsKeepTheirOrderWithinOneDelivery() {
        relay.started();
        relay.shown(0, new ScreenEvent.Text("one "));
        relay.shown(1, new ScreenEvent.Text("two"));
        relay.retracted(1);
        relay.shown(1, new ScreenEvent.Text(">"));
        relay.inputRequested(InputKind.LINE);

        uiQueue.remove().run();

        assertThat(seen).containsExactly("(clear)", "one two", "(back to 1)", ">", "(prompt)");
    }
}
