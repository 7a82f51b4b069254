package tadpole.debugger.explore;

import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;
import tadpole.debugger.fork.SpareThreads;

/** The threads of one search, one to a core, and a tester for each. */
final class Testers implements AutoCloseable {
    private final SpareThreads threads;
    private final Supplier<Tester> maker;
    private final Deque<Tester> idle = new ConcurrentLinkedDeque<>();

    Testers(int count, Supplier<Tester> maker) {
        threads = new SpareThreads("tadpole-explore", count);
        this.maker = maker;
    }

    void add(Tester tester) {
        idle.push(tester);
    }

    /** Jobs begin in the order in which they are given. */
    <T> CompletableFuture<T> submit(Function<Tester, T> job) {
        return threads.submit(cancelled -> {
            Tester tester = Objects.requireNonNullElseGet(idle.poll(), maker);
            T result = job.apply(tester);
            idle.push(tester);
            return result;
        });
    }

    @Override
    public void close() {
        threads.close();
        idle.clear();
    }
}
