package tadpole.debugger.session;

import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Breakpoint;
import tadpole.debugger.DebugException;
import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Ending;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.Launch;
import tadpole.debugger.SourceFile;
import tadpole.debugger.StaleStopException;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopId;
import tadpole.debugger.VariableHandle;
import tadpole.debugger.VariableView;
import tadpole.debugger.control.Breakpoints;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.inspect.Inspector;
import tadpole.vm.image.Image;

/** The session as other threads see it. Each command goes into the mailbox, and takes effect on the worker thread. */
public final class WorkerSession implements DebugSession {
    /** Intrinsics that nest, such as the comparison of deep lists, recurse in Java. */
    private static final long WORKER_STACK_BYTES = 64L << 20;

    private final SessionState state;
    private final GameInfo game;

    // Confined to the worker thread.
    private @Nullable GameRun run;
    private @Nullable Boolean pendingStart;
    private boolean closing;

    private WorkerSession(SessionState state) {
        this.state = state;
        game = new GameInfo(state.launch().image(), state.sources().files());
    }

    public static DebugSession open(Image image, Launch launch, DebugListener listener) {
        SourceMap sources = new SourceMap(image);
        WorkerSession session = new WorkerSession(new SessionState(
                image, launch, listener, sources, new Breakpoints(sources), new Mailbox(), new ArrayDeque<>()));
        Thread worker = new Thread(null, session::work, "tadpole-vm", WORKER_STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        return session;
    }

    private void work() {
        try {
            while (!closing) {
                if (pendingStart == null) {
                    state.mailbox().runNext(Mailbox.FOREVER);
                } else {
                    boolean stopOnEntry = pendingStart;
                    pendingStart = null;
                    play(stopOnEntry);
                }
            }
        } finally {
            state.mailbox().close();
        }
    }

    private void play(boolean stopOnEntry) {
        run = new GameRun(state);
        Ending ending = run.play(stopOnEntry);
        run = null;
        state.typed().clear();
        state.listener().ended(ending);
    }

    @Override
    public GameInfo game() {
        return game;
    }

    @Override
    public void start(boolean stopOnEntry) {
        state.mailbox().post(() -> endRun(stopOnEntry));
    }

    @Override
    public void terminate() {
        state.mailbox().post(() -> endRun(null));
    }

    @Override
    public void close() {
        state.mailbox().post(() -> {
            closing = true;
            endRun(null);
        });
    }

    private void endRun(@Nullable Boolean nextStart) {
        pendingStart = nextStart;
        if (run != null) {
            run.terminate();
        }
    }

    @Override
    public void resume() {
        tellRun(GameRun::resume);
    }

    @Override
    public void step(StepKind kind) {
        tellRun(current -> current.step(kind));
    }

    @Override
    public void pause() {
        tellRun(GameRun::pause);
    }

    @Override
    public void sendInput(String text) {
        state.mailbox().post(() -> state.typed().add(text));
    }

    @Override
    public List<Breakpoint> setBreakpoints(SourceFile file, List<Integer> lines) {
        List<Breakpoint> resolved =
                lines.stream().map(line -> state.sources().resolve(file, line)).toList();
        state.mailbox().post(() -> {
            state.breakpoints()
                    .replace(file, resolved.stream().map(Breakpoint::location).toList());
            if (run != null) {
                run.breakpointsChanged();
            }
        });
        return resolved;
    }

    @Override
    public CompletableFuture<List<FrameView>> frames(StopId stop, int first, int count) {
        return inspect(stop, inspector -> inspector.frames(first, count));
    }

    @Override
    public CompletableFuture<List<VariableView>> variables(StopId stop, int frameIndex) {
        return inspect(stop, inspector -> inspector.variables(frameIndex));
    }

    @Override
    public CompletableFuture<List<VariableView>> children(StopId stop, VariableHandle parent, int first, int count) {
        return inspect(stop, inspector -> inspector.children(parent, first, count));
    }

    @Override
    public CompletableFuture<VariableView> assign(StopId stop, VariableHandle variable, String expression) {
        return inspect(stop, inspector -> inspector.assign(variable, expression));
    }

    private void tellRun(Consumer<GameRun> command) {
        state.mailbox().post(() -> {
            if (run != null) {
                command.accept(run);
            }
        });
    }

    private <T> CompletableFuture<T> inspect(StopId stop, Function<Inspector, T> request) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        boolean posted = state.mailbox().post(() -> {
            try {
                Inspector inspector = run == null ? null : run.inspectorOf(stop);
                if (inspector == null) {
                    throw new StaleStopException();
                }
                answer.complete(request.apply(inspector));
            } catch (DebugException e) {
                answer.completeExceptionally(e);
            } catch (RuntimeException e) {
                // Looking at a game must never end it, even if its image is damaged.
                answer.completeExceptionally(new DebugException("That cannot be read: " + e.getMessage()));
            }
        });
        return posted ? answer : CompletableFuture.failedFuture(new StaleStopException());
    }
}
