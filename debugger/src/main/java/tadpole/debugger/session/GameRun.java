package tadpole.debugger.session;

import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Ending;
import tadpole.debugger.LogEntry;
import tadpole.debugger.StepKind;
import tadpole.debugger.Stop;
import tadpole.debugger.StopId;
import tadpole.debugger.StopReason;
import tadpole.debugger.control.Stepper;
import tadpole.debugger.inspect.CodeNames;
import tadpole.debugger.inspect.Inspector;
import tadpole.vm.make.OnDemandCompiler;
import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.VmOptions;
import tadpole.vm.runtime.console.Console;
import tadpole.vm.runtime.host.SystemHost;
import tadpole.vm.runtime.interpreter.DebugHook;
import tadpole.vm.runtime.interpreter.Frame;
import tadpole.vm.runtime.interpreter.Method;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Halt;
import tadpole.vm.runtime.value.Value;

/** One run of the game, on the worker thread. A stop is a call from the VM that serves commands until one resumes. */
final class GameRun implements DebugHook {
    private static final int FRAMES_WITH_A_STOP = 200;

    /** How far a request to pause has come. */
    private enum Pause {
        NONE,
        REQUESTED,
        AWAITING_STATEMENT
    }

    private final SessionState session;
    private final Vm vm;
    private final Stepper stepper;
    private final CodeNames codeNames;

    private @Nullable StopId stop;
    private @Nullable Inspector inspector;
    private Pause pause = Pause.NONE;
    private boolean terminated;
    private long stoppedNanos;

    GameRun(SessionState session) {
        this.session = session;
        VmOptions options = new VmOptions(session.launch().image());
        options.compiler = new OnDemandCompiler();
        options.arguments = session.launch().arguments();
        options.replay = session.launch().replay();
        options.unseeded = session.launch().unseeded();
        vm = new Vm(session.image(), options, new DebugHost(), this);
        stepper = new Stepper(session.sources(), session.breakpoints(), vm.methods());
        codeNames = new CodeNames(vm);
    }

    Ending play(boolean stopOnEntry) {
        session.listener().running();
        try {
            if (stopOnEntry) {
                long main = vm.program().names().valueOf("main");
                stepper.stopOnEntering(
                        Value.tag(main) == Value.FUNCTION
                                ? Value.payload(main)
                                : session.image().entryPoint());
            }
            vm.run();
        } catch (RuntimeException failure) {
            String cause = failure instanceof GameFailure ? failure.getMessage() : "the game cannot go on";
            if (!terminated) {
                return new Ending(Ending.Kind.FAILED, session.launch().image().getFileName() + ": " + cause);
            }
        }
        return terminated
                ? new Ending(Ending.Kind.TERMINATED, "The game was stopped.")
                : new Ending(Ending.Kind.FINISHED, "The game has ended.");
    }

    // Commands

    void resume() {
        stop = null;
    }

    void step(StepKind kind) {
        Frame frame = vm.interpreter().stack().innermost();
        if (stop != null && frame != null) {
            stepper.step(kind, frame);
            stop = null;
        }
    }

    void pause() {
        if (stop == null && pause == Pause.NONE) {
            pause = Pause.REQUESTED;
        }
    }

    void terminate() {
        terminated = true;
    }

    void breakpointsChanged() {
        stepper.breakpointsChanged();
    }

    @Nullable
    Inspector inspectorOf(StopId wanted) {
        return wanted.equals(stop) ? inspector : null;
    }

    // From the VM

    @Override
    public boolean isPresent() {
        return true;
    }

    @Override
    public void methodDecoded(Method method) {
        stepper.methodDecoded(method);
    }

    @Override
    public void trapped(Frame frame) {
        StopReason reason = stepper.reasonToStop(frame);
        if (reason != null) {
            stop(reason, describe(reason));
        }
    }

    @Override
    public void frameExited(Frame caller, boolean byException) {
        stepper.frameExited(caller, byException);
    }

    @Override
    public void faulted(Fault fault) {
        stop(StopReason.ERROR, "Run-time error: " + fault.describe());
    }

    @Override
    public void breakRequested() {
        Frame frame = vm.interpreter().stack().innermost();
        if (frame != null) {
            stepper.stopAfterInstruction(StopReason.DEBUG_BREAK, frame);
        }
    }

    @Override
    public void betweenInstructions() {
        poll();
    }

    @Override
    public void poll() {
        if (pause == Pause.AWAITING_STATEMENT && vm.interpreter().stack().innermost() != null) {
            // No statement has begun since the last poll, so this is an empty loop, an intrinsic or a release image.
            stop(StopReason.PAUSE, describe(StopReason.PAUSE));
        }
        while (pause == Pause.NONE && !session.mailbox().isEmpty()) {
            serve(0);
        }
        if (pause == Pause.REQUESTED) {
            pause = Pause.AWAITING_STATEMENT;
            stepper.stopAtNextStatement(StopReason.PAUSE);
        }
    }

    /**
     * Serves commands while the game waits for the player, until {@code ready} or the timeout.
     *
     * @param resumed told when the wait goes on after a pause
     */
    void await(BooleanSupplier ready, long timeoutMillis, Runnable resumed) {
        long start = gameMillis();
        while (!ready.getAsBoolean()) {
            long left = timeoutMillis - (gameMillis() - start);
            if (pause != Pause.NONE) {
                stop(StopReason.PAUSE, "Paused while the game waits for input");
                resumed.run();
            } else if (left > 0) {
                serve(left);
            } else {
                return;
            }
        }
    }

    private void serve(long timeoutMillis) {
        if (!terminated) {
            session.mailbox().runNext(timeoutMillis);
        }
        if (terminated) {
            throw new Halt();
        }
    }

    private void stop(StopReason reason, String description) {
        long began = System.nanoTime();
        stepper.clearGoal();
        pause = Pause.NONE;
        Console.showPendingOutput(vm);
        Inspector view = new Inspector(vm, session.sources(), codeNames);
        StopId id = session.mailbox().newStopId();
        stop = id;
        inspector = view;
        session.listener().stopped(new Stop(id, reason, description, view.frames(0, FRAMES_WITH_A_STOP), view.depth()));
        while (stop != null) {
            serve(Mailbox.FOREVER);
        }
        inspector = null;
        stoppedNanos += System.nanoTime() - began;
        session.listener().running();
    }

    private static String describe(StopReason reason) {
        return switch (reason) {
            case ENTRY -> "Stopped at the start of the game";
            case BREAKPOINT -> "Stopped at a breakpoint";
            case STEP -> "Stopped after a step";
            case DEBUG_BREAK -> "The game broke into the debugger";
            case PAUSE, ERROR -> "Paused";
        };
    }

    /** A clock that stands still during stops, since games give up on work that seems to take too long. */
    private long gameMillis() {
        return (System.nanoTime() - stoppedNanos) / 1_000_000;
    }

    private void log(String message) {
        Frame frame = vm.interpreter().stack().innermost();
        session.listener()
                .logged(new LogEntry(
                        Instant.now(),
                        message,
                        frame == null ? null : session.sources().locationOf(frame)));
    }

    private final class DebugHost extends SystemHost {
        DebugHost() {
            super(new SessionConsole(session, GameRun.this), GameRun.this::log);
        }

        @Override
        public long ticks() {
            return super.ticks() - stoppedNanos / 1_000_000;
        }
    }
}
