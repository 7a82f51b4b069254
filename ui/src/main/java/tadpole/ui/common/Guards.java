package tadpole.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Those who must agree before something is done. They are asked one after another, on the UI thread. */
public final class Guards {
    private final List<Supplier<CompletableFuture<Boolean>>> guards = new ArrayList<>();
    private final Threads threads;
    private final Notices notices;

    public Guards(Threads threads, Notices notices) {
        this.threads = threads;
        this.notices = notices;
    }

    public void add(Supplier<CompletableFuture<Boolean>> guard) {
        guards.add(guard);
    }

    public void ifAllAgree(Runnable action) {
        ask(0, action);
    }

    private void ask(int index, Runnable action) {
        if (index == guards.size()) {
            action.run();
            return;
        }
        threads.whenDone(
                guards.get(index).get(),
                agrees -> {
                    if (agrees) {
                        ask(index + 1, action);
                    }
                },
                failure -> notices.show(Notice.error(Failures.describe(failure)).passing()));
    }
}
