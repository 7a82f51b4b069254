package tadpole.ui.map;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tadpole.ui.common.Threads;

/** Does one piece of slow work at a time. Of those asked for meanwhile, it does only the last. Confined to the UI thread. */
final class LatestOnly<T> {
    private final Threads threads;
    private final Consumer<T> success;
    private final Consumer<Throwable> failure;
    private Optional<Supplier<CompletableFuture<T>>> waiting = Optional.empty();
    private boolean isBusy;
    private int generation;

    LatestOnly(Threads threads, Consumer<T> success, Consumer<Throwable> failure) {
        this.threads = threads;
        this.success = success;
        this.failure = failure;
    }

    void ask(Supplier<CompletableFuture<T>> work) {
        waiting = Optional.of(work);
        startNext();
    }

    /** Nothing that has been asked for so far will be reported. */
    void forget() {
        waiting = Optional.empty();
        isBusy = false;
        generation++;
    }

    private void startNext() {
        if (isBusy || waiting.isEmpty()) {
            return;
        }
        Supplier<CompletableFuture<T>> work = waiting.get();
        waiting = Optional.empty();
        isBusy = true;
        int asked = generation;
        threads.whenDone(
                work.get(),
                result -> finish(asked, () -> success.accept(result)),
                thrown -> finish(asked, () -> failure.accept(thrown)));
    }

    private void finish(int asked, Runnable report) {
        if (asked == generation) {
            isBusy = false;
            report.run();
            startNext();
        }
    }
}
