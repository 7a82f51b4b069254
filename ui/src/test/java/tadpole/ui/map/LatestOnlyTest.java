package tadpole.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tadpole.ui.common.Threads;

class LatestOnlyTest {
    private final List<String> reported = new ArrayList<>();
    private final CompletableFuture<String> slow = new CompletableFuture<>();
    private final LatestOnly<String> work = new LatestOnly<>(
            new Threads(Runnable::run, Runnable::run, Runnable::run), reported::add, failure -> reported.add("failed"));

    @Test
    void ofTheRequestsThatWaitOnlyTheLastIsDone() {
        work.ask(() -> slow);
        work.ask(() -> CompletableFuture.failedFuture(new AssertionError()));
        work.ask(() -> CompletableFuture.completedFuture("third"));
        slow.complete("first");

        assertThat(reported).containsExactly("first", "third");
    }

    @Test
    void forgottenWorkHoldsNothingUpAndIsNotReported() {
        work.ask(() -> slow);
        work.forget();
        work.ask(() -> CompletableFuture.completedFuture("new"));
        slow.complete("old");

        assertThat(reported).containsExactly("new");
    }
}
