package tadpole.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Thousands of random commands from several threads: no deadlock, no leaked thread, and only clean errors. */
class StressTest implements DebugListener {
    private static final List<String> WORDS =
            List.of("take", "loop", "callback", "throw", "error", "move", "undo", "debug", "spin", "quit");
    private static final List<String> EXPRESSIONS =
            List.of("lamp.take('X')", "[1][2]", "lamp.weight++", "nonsense(", "self");

    private final AtomicReference<StopId> latest = new AtomicReference<>(new StopId(0));
    private final Queue<Throwable> unclean = new ConcurrentLinkedQueue<>();
    private final Queue<String> complaints = new ConcurrentLinkedQueue<>();
    private volatile Thread worker;

    @Override
    public void running() {
        worker = Thread.currentThread();
    }

    @Override
    public void stopped(Stop stop) {
        latest.set(stop.id());
    }

    @Override
    public void idle(StopId stop) {
        latest.set(stop);
    }

    @Override
    public void ended(Ending ending) {
        if (ending.kind() == Ending.Kind.FAILED) {
            complaints.add(ending.message());
        }
    }

    @Override
    public void diverged(String description) {
        complaints.add(description);
    }

    @Test
    void survivesRandomCommands() throws Exception {
        DebugSession session = Debugger.open(DebugFixture.launch("cellar.t3"), this);
        session.start(false);
        List<Thread> clients = IntStream.range(0, 4)
                .mapToObj(seed -> new Thread(() -> command(session, new Random(seed))))
                .toList();
        clients.forEach(Thread::start);
        for (Thread client : clients) {
            client.join();
        }
        session.close();
        worker.join(TimeUnit.MINUTES.toMillis(1));

        assertThat(worker.isAlive()).isFalse();
        assertThat(unclean).isEmpty();
        assertThat(complaints).isEmpty();
    }

    private void command(DebugSession session, Random random) {
        for (int i = 0; i < 1000; i++) {
            var line = new SourceLocation(DebugFixture.SOURCE, 1 + random.nextInt(150));
            StepKind kind = List.of(StepKind.values()).get(random.nextInt(4));
            String expression = EXPRESSIONS.get(random.nextInt(EXPRESSIONS.size()));
            switch (random.nextInt(40)) {
                case 0 -> session.start(random.nextBoolean());
                case 1 -> {
                    session.terminate();
                    session.start(false);
                }
                case 2, 3, 4, 5 -> session.pause();
                case 6, 7, 8 -> session.resume();
                case 9, 10, 11, 12, 13, 14 -> session.step(kind);
                case 15, 16, 17 -> session.timeline().stepBack(kind);
                case 18 -> session.timeline().reverseContinue();
                case 19 -> session.timeline().goToEvent(random.nextInt(10));
                case 20, 21 ->
                    session.setBreakpoints(
                            List.of(BreakpointSpec.at(line), BreakpointSpec.on(new Trigger.Write("lamp", "location"))));
                case 22, 23, 24, 25 -> session.sendInput(WORDS.get(random.nextInt(WORDS.size())));
                case 26 -> session.runTo(line);
                case 27, 28 -> await(session.evaluate(latest.get(), 0, expression, Evaluation.CONSOLE));
                case 29, 30, 31 ->
                    await(session.evaluate(latest.get(), random.nextInt(3), expression, Evaluation.WATCH));
                case 32, 33 -> await(session.children(latest.get(), new VariableHandle(random.nextInt(6)), 0, 10));
                case 34 -> await(session.timeline().goToLastWrite(latest.get(), new VariableHandle(random.nextInt(4))));
                default -> await(session.variables(latest.get(), random.nextInt(3)));
            }
        }
    }

    private void await(CompletableFuture<?> answer) {
        Throwable failure = answer.orTimeout(1, TimeUnit.MINUTES)
                .handle((value, error) -> error)
                .join();
        Throwable cause = failure != null && failure.getCause() != null ? failure.getCause() : failure;
        if (cause != null
                && (!(cause instanceof DebugException) || cause.getMessage().startsWith("That cannot be done"))) {
            unclean.add(cause);
        }
    }
}
