package tadpole.debugger.fork;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import tadpole.debugger.DebugException;

/** Threads for spare VMs. They are made as they are needed, and end when they have long been idle. */
public final class SpareThreads implements AutoCloseable {
    /** Intrinsics that nest, such as the comparison of deep lists, recurse in Java. */
    private static final long STACK_BYTES = 64L << 20;

    private final ThreadPoolExecutor threads;

    public SpareThreads(String name, int count) {
        threads = new ThreadPoolExecutor(count, count, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
        threads.allowCoreThreadTimeOut(true);
    }

    /** The work is given a test of whether it should stop. The future fails only with {@link DebugException}. */
    public <T> CompletableFuture<T> submit(Function<BooleanSupplier, T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        try {
            threads.execute(() -> perform(work, result));
        } catch (RejectedExecutionException e) {
            result.completeExceptionally(closed());
        }
        return result;
    }

    private <T> void perform(Function<BooleanSupplier, T> work, CompletableFuture<T> result) {
        BooleanSupplier cancelled = () -> result.isDone() || threads.isShutdown();
        try {
            if (cancelled.getAsBoolean()) {
                throw closed();
            }
            result.complete(work.apply(cancelled));
        } catch (DebugException e) {
            result.completeExceptionally(e);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            result.completeExceptionally(new DebugException("That cannot be done: " + e.getMessage()));
        }
    }

    private static DebugException closed() {
        return new DebugException("The session is closed.");
    }

    /** Tells the work in progress to stop, and fails what waits. */
    @Override
    public void close() {
        threads.shutdown();
    }
}
