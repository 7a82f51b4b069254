package tadpole.ui.common;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Where work is done. Tests pass {@code Runnable::run} for all three.
 *
 * @param ui the thread that owns the view-models
 * @param paced the same thread after a short rest, so that a stream of updates leaves time to draw and to take input
 * @param background one thread, for anything that touches the disk; tasks run in order
 */
public record Threads(Executor ui, Executor paced, Executor background) {
    /** Does slow work in the background, and hands its result or its failure to the UI thread. */
    public <T> void inBackground(Callable<T> work, Consumer<T> success, Consumer<Throwable> failure) {
        Supplier<T> unchecked = () -> {
            try {
                return work.call();
            } catch (Exception thrown) {
                throw new CompletionException(thrown);
            }
        };
        whenDone(CompletableFuture.supplyAsync(unchecked, background), success, failure);
    }

    /** Hands the outcome of a future to the UI thread. */
    @SuppressWarnings(
            "FutureReturnValueIgnored") // The callbacks run outside the future, so it cannot hide their faults.
    public <T> void whenDone(CompletableFuture<T> future, Consumer<T> success, Consumer<Throwable> failure) {
        future.whenComplete((result, thrown) -> ui.execute(() -> {
            if (thrown == null) {
                success.accept(result);
            } else {
                failure.accept(Failures.cause(thrown));
            }
        }));
    }
}
