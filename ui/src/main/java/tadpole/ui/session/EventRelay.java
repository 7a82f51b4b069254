package tadpole.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugListener;
import tadpole.debugger.Ending;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.PlayedTurn;
import tadpole.debugger.Recording;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.moment.Moment;

/**
 * Carries a session's events to the UI thread, in order. At most one delivery is ever queued there, and the output that
 * piles up meanwhile is bounded, so a game that prints or logs without end costs neither responsiveness nor memory.
 */
final class EventRelay implements DebugListener {
    private final Executor ui;
    private final DebugListener states;
    private final GameObserver observer;
    private final List<Runnable> pending = new ArrayList<>();

    /** The last of the pending events, if that is output. */
    private @Nullable OutputBatch openBatch;

    /** A replay passes the same edits again, and their text has been seen. Confined to the session's thread. */
    private int lastPrintedByEdit = -1;

    private boolean scheduled;
    private volatile boolean connected = true;

    /** Changes of state go to {@code states}, and all else to {@code observer}. */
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
    public void started() {
        lastPrintedByEdit = -1;
        pass(observer::started);
    }

    @Override
    public void running() {
        pass(states::running);
    }

    @Override
    public void stopped(Stop stop) {
        pass(() -> states.stopped(stop));
    }

    @Override
    public void ended(Ending ending) {
        pass(() -> states.ended(ending));
    }

    @Override
    public void inputRequested(InputKind kind) {
        pass(() -> states.inputRequested(kind));
    }

    @Override
    public void stepAwaitsInput() {
        pass(states::stepAwaitsInput);
    }

    @Override
    public void idle(StopId stop) {
        pass(() -> states.idle(stop));
    }

    @Override
    public void branched(Recording abandoned) {
        lastPrintedByEdit = -1;
        pass(() -> states.branched(abandoned));
    }

    @Override
    public void diverged(String description) {
        lastPrintedByEdit = -1;
        pass(() -> states.diverged(description));
    }

    @Override
    public void retracted(int firstEvent) {
        pass(() -> observer.retracted(firstEvent));
    }

    @Override
    public void futureDiscarded(Moment present) {
        pass(() -> observer.futureDiscarded(present));
    }

    @Override
    public void searching(double fraction) {
        pass(() -> observer.searching(fraction));
    }

    @Override
    public synchronized void played(PlayedTurn turn) {
        batch().add(turn);
        schedule();
    }

    @Override
    public synchronized void shown(int event, ScreenEvent content) {
        batch().add(new Shown(event, content));
        schedule();
    }

    @Override
    public synchronized void printedByEdit(int event, ScreenEvent content) {
        if (event > lastPrintedByEdit) {
            lastPrintedByEdit = event;
            batch().addPrintedByEdit(content.plainText());
            schedule();
        }
    }

    @Override
    public synchronized void logged(LogEntry entry) {
        batch().add(entry);
        schedule();
    }

    private OutputBatch batch() {
        if (openBatch == null) {
            var batch = new OutputBatch();
            pending.add(() -> batch.deliverTo(observer));
            openBatch = batch;
        }
        return openBatch;
    }

    private synchronized void pass(Runnable event) {
        openBatch = null;
        pending.add(event);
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
            for (Runnable event : takePending()) {
                if (connected) {
                    event.run();
                }
            }
        } finally {
            scheduleWhatArrivedMeanwhile();
        }
    }

    private synchronized List<Runnable> takePending() {
        List<Runnable> taken = List.copyOf(pending);
        pending.clear();
        openBatch = null;
        return taken;
    }

    private synchronized void scheduleWhatArrivedMeanwhile() {
        scheduled = false;
        if (!pending.isEmpty()) {
            schedule();
        }
    }
}
