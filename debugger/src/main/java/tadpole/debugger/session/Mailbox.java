package tadpole.debugger.session;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import tadpole.debugger.StopId;

/** Carries commands from any thread to the worker, in order. */
final class Mailbox {
    static final long FOREVER = Long.MAX_VALUE;

    private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
    private boolean closed;
    private long stops;

    /** Returns false if the worker has finished. */
    synchronized boolean post(Runnable command) {
        return !closed && commands.add(command);
    }

    boolean isEmpty() {
        return commands.isEmpty();
    }

    /** Runs one command, waiting for it no longer than the timeout. */
    void runNext(long timeoutMillis) {
        try {
            Runnable command = commands.poll(timeoutMillis, TimeUnit.MILLISECONDS);
            if (command != null) {
                command.run();
            }
        } catch (InterruptedException e) {
            // Only the session's own commands end the worker; every caller waits again if it must.
        }
    }

    /** Names a stop so that commands can refer to it. No two stops of a session have the same name. */
    StopId newStopId() {
        return new StopId(++stops);
    }

    /** Refuses further commands, and lets those that are left answer their callers. */
    void close() {
        synchronized (this) {
            closed = true;
        }
        while (!commands.isEmpty()) {
            runNext(0);
        }
    }
}
