package tadpole.ui.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import tadpole.debugger.LogEntry;
import tadpole.debugger.ScreenEvent;

/** Screen events and log entries that came with no other event between them. A flood loses its older part. */
final class OutputBatch {
    /** As much as the game pane and the log keep: anything older would be dropped on arrival. */
    static final int MAX_CHARACTERS = 200_000;

    static final int MAX_ENTRIES = 5_000;

    /** Events other than text set up windows and styles that later text needs, so they go only as a last resort. */
    private static final int MAX_EVENTS = 200_000;

    private final Deque<LogEntry> entries = new ArrayDeque<>();
    private List<Shown> events = new ArrayList<>();
    private long characters;

    void add(LogEntry entry) {
        if (entries.size() == MAX_ENTRIES) {
            entries.removeFirst();
        }
        entries.addLast(entry);
    }

    void add(Shown event) {
        events.add(event);
        characters += lengthOf(event);
        if (characters > 2 * MAX_CHARACTERS || events.size() > 2 * MAX_EVENTS) {
            dropOldest();
        }
    }

    void deliverTo(GameObserver observer) {
        if (!events.isEmpty()) {
            observer.shown(events);
        }
        if (!entries.isEmpty()) {
            observer.logged(List.copyOf(entries));
        }
    }

    private void dropOldest() {
        List<Shown> kept = new ArrayList<>();
        int surplus = events.size() - MAX_EVENTS;
        for (Shown event : events) {
            int length = lengthOf(event);
            if (surplus-- > 0 || (length > 0 && characters - length >= MAX_CHARACTERS)) {
                characters -= length;
            } else {
                kept.add(event);
            }
        }
        events = kept;
    }

    private static int lengthOf(Shown event) {
        return event.content() instanceof ScreenEvent.Text text ? text.text().length() : 0;
    }
}
