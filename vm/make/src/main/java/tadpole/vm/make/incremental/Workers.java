package tadpole.vm.make.incremental;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Runs work on threads whose stacks are deep enough for the most deeply nested source that the compiler allows. */
public final class Workers {
    /** Only reserved: a stack takes memory as it is used. */
    private static final long STACK_BYTES = 256L << 20;

    private Workers() {}

    /** Takes the items in order, one to a processor, and waits for them all. Rethrows the first failure. */
    public static <T> void forEach(List<T> items, Consumer<T> work) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable loop = () -> {
            try {
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                    work.accept(items.get(i));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(items.size());
            }
        };
        List<Thread> threads = new ArrayList<>();
        while (threads.size() < Math.min(items.size(), Runtime.getRuntime().availableProcessors())) {
            Thread thread = new Thread(null, loop, "Tadpole build", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        joinAll(threads);
        if (failure.get() instanceof Error error) {
            throw error;
        } else if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** The threads use the caller's state, so an interrupt has to wait for them. */
    private static void joinAll(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
