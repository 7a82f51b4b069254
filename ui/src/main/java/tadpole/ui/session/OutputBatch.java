package tadpole.ui.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tadpole.debugger.BannerEvent;
import tadpole.debugger.LogEntry;
import tadpole.debugger.PlayedTurn;
import tadpole.debugger.ScreenEvent;

/** Screen events and log entries that came with no other event between them. A flood loses its older part. */
final class OutputBatch {
    /** As much as the game pane and the log keep: anything older would be dropped on arrival. */
    static final int MAX_CHARACTERS = 200_000;

    static final int MAX_ENTRIES = 5_000;

    /** Events other than text set up windows and styles that later text needs, so they go only as a last resort. */
    private static final int MAX_EVENTS = 50_000;

    private final Deque<LogEntry> entries = new ArrayDeque<>();
    private final StringBuilder printedByEdit = new StringBuilder();
    private final List<PlayedTurn> turns = new ArrayList<>();
    private List<Shown> events = new ArrayList<>();

    /** The characters added since the last time that any were dropped. */
    private long untrimmed;

    void add(LogEntry entry) {
        if (entries.size() == MAX_ENTRIES) {
            entries.removeFirst();
        }
        entries.addLast(entry);
    }

    void add(PlayedTurn turn) {
        turns.add(turn);
    }

    void add(Shown event) {
        events.add(event);
        untrimmed += lengthOf(event);
        if (untrimmed > MAX_CHARACTERS / 2 || events.size() > 2 * MAX_EVENTS) {
            dropOldest();
        }
    }

    void addPrintedByEdit(String text) {
        if (printedByEdit.length() < MAX_CHARACTERS) {
            printedByEdit.append(text);
        }
    }

    void deliverTo(GameObserver observer) {
        if (!printedByEdit.isEmpty()) {
            observer.printedByEdit(printedByEdit.toString());
        }
        if (!events.isEmpty()) {
            observer.shown(events);
        }
        if (!entries.isEmpty()) {
            observer.logged(List.copyOf(entries));
        }
        if (!turns.isEmpty()) {
            observer.played(turns);
        }
    }

    /** Each window keeps its latest text, so that a flood in one does not empty the others. */
    private void dropOldest() {
        Deque<Shown> kept = new ArrayDeque<>();
        Map<Integer, Long> keptByWindow = new HashMap<>();
        for (int i = events.size() - 1; i >= 0 && kept.size() < MAX_EVENTS; i--) {
            Shown event = events.get(i);
            int length = lengthOf(event);
            if (length == 0
                    || keptByWindow.merge(windowOf(event), (long) length, Long::sum) - length < MAX_CHARACTERS) {
                kept.addFirst(event);
            }
        }
        events = new ArrayList<>(kept);
        untrimmed = 0;
    }

    private static int windowOf(Shown event) {
        if (event.content() instanceof BannerEvent change) {
            return change.banner();
        }
        return event.content() instanceof ScreenEvent.Html html ? html.window() : ScreenEvent.MAIN_WINDOW;
    }

    private static int lengthOf(Shown event) {
        return event.content().weight();
    }
}
