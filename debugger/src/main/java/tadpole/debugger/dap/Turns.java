package tadpole.debugger.dap;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;

/** Runs tasks from any thread one at a time, in order, on the thread that calls {@link #run}. */
final class Turns implements Executor {
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private boolean finished;

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    /** Makes {@link #run} return once the tasks that are already waiting are done. */
    void finish() {
        execute(() -> finished = true);
    }

    void finishAfter(Future<?> work) {
        Thread watcher = new Thread(() -> waitAndFinish(work), "tadpole-dap-watcher");
        watcher.setDaemon(true);
        watcher.start();
    }

    private void waitAndFinish(Future<?> work) {
        try {
            work.get();
        } catch (InterruptedException | ExecutionException e) {
            // However the work ended, no more will come of it.
        }
        finish();
    }

    void run() {
        try {
            while (!finished) {
                tasks.take().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
