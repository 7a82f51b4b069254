package tadpole.ui.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import tadpole.debugger.DebugListener;
import tadpole.debugger.Ending;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.Stop;

/**
 * Carries a session's events to the UI thread. At most one delivery is ever queued there, and what piles up meanwhile
 * is bounded, so a game that prints or logs without end costs neither responsiveness nor memory.
 */
final class EventRelay implements DebugListener {
    /** As much as the game pane and the log keep: anything older would be dropped on arrival. */
    static final int MAX_PENDING_CHARACTERS = 200_000;

    static final int MAX_PENDING_ENTRIES = 5_000;

    private final Executor ui;
    private final DebugListener states;
    private final GameObserver observer;

    private final StringBuilder text = new StringBuilder();
    private final Deque<LogEntry> entries = new ArrayDeque<>();
    private final List<Runnable> changes = new ArrayList<>();
    private boolean cleared;
    private boolean inRun;
    private boolean scheduled;
    private volatile boolean connected = true;

    /** Changes of state go to {@code states}, after the text and log entries that came before them. */
    EventRelay(Executor ui, DebugListener states, GameObserver observer) {
        this.ui = ui;
        this.states = states;
        this.observer = observer;
    }

    /** Delivers nothing more, so that the last words of a closed game cannot be taken for the next one's. */
    void disconnect() {
        connected = false;
    }

    @Override
    public synchronized void running() {
        if (!inRun) {
            inRun = true;
            clearText();
        }
        change(states::running);
    }

    @Override
    public synchronized void stopped(Stop stop) {
        change(() -> states.stopped(stop));
    }

    @Override
    public synchronized void ended(Ending ending) {
        inRun = false;
        change(() -> states.ended(ending));
    }

    @Override
    public synchronized void inputRequested(InputKind kind) {
        change(() -> states.inputRequested(kind));
    }

    @Override
    public synchronized void output(String more) {
        text.append(more);
        if (text.length() > 2 * MAX_PENDING_CHARACTERS) {
            text.delete(0, text.length() - MAX_PENDING_CHARACTERS);
        }
        schedule();
    }

    @Override
    public synchronized void screenCleared() {
        clearText();
        schedule();
    }

    @Override
    public synchronized void logged(LogEntry entry) {
        if (entries.size() == MAX_PENDING_ENTRIES) {
            entries.removeFirst();
        }
        entries.addLast(entry);
        schedule();
    }

    private void clearText() {
        text.setLength(0);
        cleared = true;
    }

    private void change(Runnable change) {
        changes.add(change);
        schedule();
    }

    private void schedule() {
        if (!scheduled && connected) {
            scheduled = true;
            ui.execute(this::deliver);
        }
    }

    private void deliver() {
        try {
            if (connected) {
                takeBatch().forEach(Runnable::run);
            }
        } finally {
            scheduleWhatArrivedMeanwhile();
        }
    }

    private synchronized List<Runnable> takeBatch() {
        List<Runnable> batch = new ArrayList<>();
        if (cleared) {
            batch.add(observer::screenCleared);
        }
        if (!text.isEmpty()) {
            String output = text.toString();
            batch.add(() -> observer.output(output));
        }
        if (!entries.isEmpty()) {
            List<LogEntry> logged = List.copyOf(entries);
            batch.add(() -> observer.logged(logged));
        }
        batch.addAll(changes);
        cleared = false;
        text.setLength(0);
        entries.clear();
        changes.clear();
        return batch;
    }

    private synchronized void scheduleWhatArrivedMeanwhile() {
        scheduled = false;
        if (cleared || !text.isEmpty() || !entries.isEmpty() || !changes.isEmpty()) {
            schedule();
        }
    }
}
