package tadpole.debugger.timeline;

import java.io.IOException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.vm.image.Extent;

/** Records each answer that the outside world gives the game, and gives the same answers when the run is replayed. */
public final class Recorder {
    /** A request that really goes outside. */
    @FunctionalInterface
    interface Request {
        @Nullable
        Object make() throws IOException;
    }

    /** What the outside world said to a request at some tick. */
    public record Answer(
            String request,
            long ticks,
            @Nullable Object result,
            @Nullable IOException failure) {}

    final Tape<Answer> answers = new Tape<>();
    final Tape<Long> seeds = new Tape<>();

    private final LongSupplier ticks;
    private final Consumer<String> onDivergence;
    private final BooleanSupplier sealed;
    private long bytes;

    Recorder(LongSupplier ticks, BooleanSupplier sealed, Consumer<String> onDivergence) {
        this.sealed = sealed;
        this.ticks = ticks;
        this.onDivergence = onDivergence;
    }

    public boolean isReplaying() {
        return answers.hasNext();
    }

    /** While the VM is sealed, clocks can be read but nothing is recorded, and files are out of reach. */
    public boolean isSealed() {
        return sealed.getAsBoolean();
    }

    /** Seeds are kept apart, since they are wanted again for a rebuilt game. */
    public long seed(LongSupplier live) {
        if (isSealed()) {
            return 0;
        } else if (!seeds.hasNext()) {
            seeds.write(live.getAsLong());
            return seeds.get(seeds.cursor - 1);
        }
        return seeds.next();
    }

    public <T> T value(String request, Class<T> type, Supplier<T> live) {
        if (isSealed()) {
            return live.get();
        }
        Answer answer = answer(request, live::get);
        return type.cast(Objects.requireNonNull(answer.result()));
    }

    /** A request with effects outside, which a replay must not repeat. */
    @Nullable
    Object effect(String request, Request live) throws IOException {
        if (isSealed()) {
            throw new DebugException("A watch or condition cannot use files.");
        }
        Answer answer = answer(request, live);
        if (answer.failure() != null) {
            throw answer.failure();
        }
        return answer.result() instanceof byte[] data ? data.clone() : answer.result();
    }

    private Answer answer(String request, Request live) {
        if (answers.hasNext()) {
            Answer recorded = answers.get(answers.cursor);
            if (recorded.request().equals(request) && recorded.ticks() == ticks.getAsLong()) {
                return answers.next();
            }
            onDivergence.accept("the game asked for " + request + " where it first asked for " + recorded.request());
        }
        Answer fresh;
        try {
            fresh = new Answer(request, ticks.getAsLong(), live.make(), null);
        } catch (IOException e) {
            fresh = new Answer(request, ticks.getAsLong(), null, e);
        }
        answers.write(fresh);
        bytes += sizeOf(fresh);
        return fresh;
    }

    private static long sizeOf(Answer answer) {
        if (answer.result() instanceof Extent snapshot) {
            return 64L + snapshot.bytesInMemory();
        }
        return 64L + (answer.result() instanceof byte[] data ? data.length : 0);
    }

    long estimatedBytes() {
        return bytes;
    }

    void dropFuture() {
        answers.between(answers.cursor, answers.end()).forEach(answer -> bytes -= sizeOf(answer));
        answers.dropFuture();
        seeds.dropFuture();
    }

    void dropBefore(int position) {
        answers.between(answers.start(), position).forEach(answer -> bytes -= sizeOf(answer));
        answers.dropBefore(position);
    }
}
