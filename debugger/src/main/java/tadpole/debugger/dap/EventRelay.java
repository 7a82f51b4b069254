package tadpole.debugger.dap;

import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.LogEntry;
import tadpole.debugger.client.Position;
import tadpole.debugger.client.RunTracker;

/**
 * Carries one session's events from its worker to the adapter's thread. Text is joined into few events, since one for
 * every few words would slow a script by a tenth, and a game that prints without end could not be paused.
 */
final class EventRelay implements RunTracker.Observer {
    /** How long text waits for more, unless another kind of event follows it. */
    private static final long GATHERING_NANOS = 30_000_000;

    private final Executor turns;
    private final RunEvents events;
    private @Nullable StringBuilder unsentText;

    /** Confined to the adapter's thread. */
    private boolean muted;

    EventRelay(Executor turns, RunEvents events) {
        this.turns = turns;
        this.events = events;
    }

    /** Drops all further events, those on their way included. */
    void mute() {
        muted = true;
    }

    @Override
    public synchronized void printed(String text) {
        StringBuilder batch = unsentText;
        if (batch == null) {
            StringBuilder opened = new StringBuilder();
            relay(() -> events.printed(close(opened)));
            unsentText = opened;
            batch = opened;
        }
        batch.append(text);
    }

    private synchronized String close(StringBuilder batch) {
        long deadline = System.nanoTime() + GATHERING_NANOS;
        try {
            while (unsentText == batch && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        unsentText = null;
        return batch.toString();
    }

    @Override
    public void typed(String line) {
        printed(line + "\n");
    }

    @Override
    public void logged(LogEntry entry) {
        relay(() -> events.logged(entry));
    }

    @Override
    public void noted(String note) {
        relay(() -> events.noted(note));
    }

    @Override
    public void moved(Position position) {
        relay(() -> events.moved(position));
    }

    private synchronized void relay(Runnable event) {
        unsentText = null;
        notifyAll();
        turns.execute(() -> {
            if (!muted) {
                event.run();
            }
        });
    }
}
