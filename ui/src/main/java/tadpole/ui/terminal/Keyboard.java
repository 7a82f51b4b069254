package tadpole.ui.terminal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Reads a line at a time, and only when asked, in a way that the game can interrupt. */
final class Keyboard {
    private final BufferedReader in;
    private final Executor background = Executors.newCachedThreadPool(Keyboard::daemon);
    private @Nullable CompletableFuture<Optional<String>> line;

    Keyboard(BufferedReader in) {
        this.in = in;
    }

    /** Returns false if the event came first. The line is then still awaited. */
    boolean awaitLineOr(CompletableFuture<?> event) {
        if (line == null) {
            line = CompletableFuture.supplyAsync(this::read, background);
        }
        CompletableFuture.anyOf(line, event).join();
        return !event.isDone();
    }

    /** The line that has come, or nothing at the end of input. */
    Optional<String> take() {
        Optional<String> taken = Objects.requireNonNull(line).join();
        line = null;
        return taken;
    }

    private Optional<String> read() {
        try {
            return Optional.ofNullable(in.readLine());
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "tadpole-keyboard");
        thread.setDaemon(true);
        return thread;
    }
}
