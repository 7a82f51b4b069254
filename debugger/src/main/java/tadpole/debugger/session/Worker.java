package tadpole.debugger.session;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.debugger.Route;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.StopId;
import tadpole.debugger.inspect.Inspector;

/** The session's thread, and the ways in which other threads hand it work. */
final class Worker {
    /** Intrinsics that nest, such as the comparison of deep lists, recurse in Java. */
    private static final long STACK_BYTES = 64L << 20;

    final SessionState state;

    // Confined to the worker thread.
    private @Nullable RunControls run;
    private @Nullable Boolean pendingStart;
    private boolean closing;

    Worker(SessionState state) {
        this.state = state;
    }

    void begin() {
        Thread thread = new Thread(null, this::work, "tadpole-vm", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    private void work() {
        try {
            while (!closing) {
                if (pendingStart == null) {
                    state.mailbox.runNext(Mailbox.FOREVER);
                } else {
                    boolean stopOnEntry = pendingStart;
                    pendingStart = null;
                    GameRun started = RunAssembly.newRun(state);
                    run = started.controls();
                    started.play(stopOnEntry);
                    run = null;
                }
            }
        } finally {
            state.mailbox.close();
        }
    }

    /** Ends the run, and then starts another unless {@code stopOnEntry} is null. */
    void endRun(@Nullable Boolean stopOnEntry, boolean close) {
        replaceRun(stopOnEntry, close, null);
    }

    void startWith(Route route) {
        replaceRun(
                route.stops() == Route.Stops.BEFORE_LAST_MOVE && route.moves().size() == 1, false, route);
    }

    private void replaceRun(@Nullable Boolean stopOnEntry, boolean close, @Nullable Route route) {
        state.mailbox.post(() -> {
            closing |= close;
            pendingStart = stopOnEntry;
            state.route = route;
            if (run != null) {
                state.typed.clear();
                run.suspension().terminate();
            }
        });
    }

    /** On the worker thread: the run in progress, or one that has ended and can still be travelled. */
    @Nullable
    RunControls run() {
        return run;
    }

    void tellRun(Consumer<RunControls> command) {
        change(() -> {}, command);
    }

    /** Changes the session's state, and then tells the run, if there is one. */
    void change(Runnable change, Consumer<RunControls> command) {
        state.mailbox.post(() -> {
            change.run();
            if (run != null) {
                command.accept(run);
            }
        });
    }

    <T extends @Nullable Object> CompletableFuture<T> inspect(StopId stop, Function<Inspector, T> request) {
        return atStop(stop, (current, inspector) -> request.apply(inspector));
    }

    <T extends @Nullable Object> CompletableFuture<T> atStop(
            StopId stop, BiFunction<RunControls, Inspector, T> request) {
        return ask(() -> {
            if (run == null) {
                throw new StaleStopException();
            }
            return request.apply(run, run.suspension().inspectorOf(stop));
        });
    }

    <T extends @Nullable Object> CompletableFuture<T> ask(Supplier<T> request) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        boolean posted = state.mailbox.post(() -> {
            try {
                answer.complete(request.get());
            } catch (DebugException e) {
                answer.completeExceptionally(e);
            } catch (RuntimeException | OutOfMemoryError e) {
                // Looking at a game must never end it, even if its image is damaged.
                answer.completeExceptionally(new DebugException("That cannot be done: " + e.getMessage()));
            }
        });
        return posted ? answer : CompletableFuture.failedFuture(new StaleStopException());
    }
}
