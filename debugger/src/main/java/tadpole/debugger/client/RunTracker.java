package tadpole.debugger.client;

import static tadpole.debugger.client.Answers.await;

import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Ending;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.Recording;
import tadpole.debugger.ScreenEvent;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;

/** Follows a session, so that another thread can wait for its game to stand still. */
public final class RunTracker implements DebugListener {
    /** What a client shows. Called in order on the session's worker thread. */
    public interface Observer {
        void printed(String text);

        /** The game has taken a line, whether typed, scripted or replayed. */
        void typed(String line);

        void logged(LogEntry entry);

        /** A sentence about the run itself. */
        void noted(String note);

        void moved(Position position);
    }

    private final Observer observer;
    private Position position = new Position.Unstarted();

    public RunTracker(Observer observer) {
        this.observer = observer;
    }

    public synchronized Position position() {
        return position;
    }

    /** Waits until the session has acted on every command so far and its game stands still, or else for the timeout. */
    public Position settle(DebugSession session, long timeoutMillis) {
        // Commands are served in order, so any question will do. A command that is ignored sends no event to wait for.
        await(session.timeline().turns());
        return standstill(timeoutMillis);
    }

    /** Goes on waiting, after {@link #settle} has timed out. */
    public synchronized Position standstill(long timeoutMillis) {
        long start = System.nanoTime();
        try {
            for (long left = timeoutMillis; position instanceof Position.Running && left > 0; ) {
                wait(left);
                left = timeoutMillis - (System.nanoTime() - start) / 1_000_000;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return position;
    }

    private synchronized void move(Position next) {
        position = next;
        observer.moved(next);
        notifyAll();
    }

    @Override
    public void running() {
        move(new Position.Running());
    }

    @Override
    public void stopped(Stop stop) {
        move(new Position.Stopped(stop));
    }

    @Override
    public void idle(StopId stop) {
        move(new Position.Waiting(stop));
    }

    @Override
    public void ended(Ending ending) {
        move(new Position.Ended(ending));
    }

    @Override
    public void shown(int event, ScreenEvent content) {
        if (content instanceof ScreenEvent.Text text) {
            observer.printed(text.text());
        } else if (content instanceof ScreenEvent.Typed typed) {
            if (position() instanceof Position.Waiting) {
                running();
            }
            if (typed.kind() == InputKind.LINE) {
                observer.typed(typed.text());
            }
        }
    }

    @Override
    public void logged(LogEntry entry) {
        observer.logged(entry);
    }

    @Override
    public void retracted(int firstEvent) {
        observer.noted("The game has gone back to before some of the text above.");
    }

    @Override
    public void branched(Recording abandoned) {
        observer.noted("The past has been changed, so the rest of the recorded run is discarded.");
    }

    @Override
    public void diverged(String description) {
        observer.noted("The rest of the recorded run is discarded: " + description + ".");
    }
}
