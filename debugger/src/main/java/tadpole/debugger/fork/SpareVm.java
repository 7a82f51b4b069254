package tadpole.debugger.fork;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Attempt;
import tadpole.debugger.InputKind;
import tadpole.debugger.Launch;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.inspect.InspectionTools;
import tadpole.vm.runtime.LoadedGame;
import tadpole.vm.runtime.core.Rewind;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.VmOptions;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.intrinsics.console.Scripts;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;

/** A VM that plays one attempt after another, each from its own snapshot. One thread uses it at a time. */
final class SpareVm implements ForkConsole.Owner, DebugHook {
    /** About fifty million ticks for each input: a thousand turns of a library game. */
    private static final int MOST_POLLS = 200_000;

    /** How an attempt was left, when the game did not end. */
    private record Interruption(
            Attempt.Outcome outcome,
            String explanation,
            @Nullable GameState state) {}

    private final Vm vm;
    private final ForkConsole console;
    private final ForkHost host;
    private final InspectionTools tools;
    private final boolean debuggerHidden;
    private final long mostGrowth;

    /** Hears of the game's own code, and not of questions that are put to it on trial. */
    private DebugHook watcher = DebugHook.NONE;

    private ErrorLog errors;
    private BooleanSupplier isCancelled = () -> false;
    private int pollsLeft;
    private long mostWeight;
    private @Nullable Interruption interruption;
    private boolean isSpent;

    /** An attempt may add {@code mostGrowth} to the heap, in the units of {@code HeapObject.weight}. */
    SpareVm(LoadedGame game, Launch launch, VmOptions options, SourceMap sources, long mostGrowth) {
        this.mostGrowth = mostGrowth;
        debuggerHidden = launch.debuggerHidden();
        console = new ForkConsole(this, launch.display());
        host = new ForkHost(console);
        vm = game.newVm(options, host, this);
        vm.heap().limitOverdraft(mostGrowth);
        tools = InspectionTools.of(vm, sources);
        errors = new ErrorLog(tools);
    }

    /** Only before anything has run, so that the watcher can set traps in every method. */
    <T extends DebugHook> T watch(Function<InspectionTools, T> maker) {
        T made = maker.apply(tools);
        watcher = made;
        return made;
    }

    /** Whether it has been cut off or has failed, and so may hold much memory, or no objects. */
    boolean isSpent() {
        return isSpent;
    }

    /** Only for a new instance. */
    Attempt start(World world, @Nullable Path script, BooleanSupplier cancelled) {
        host.returnTo(world);
        List<String> commands = script == null ? List.of() : Scripts.commandsOf(vm, script);
        // Only the VM can play other events than lines.
        vm.options().replay = commands == null ? script : null;
        console.begin(commands == null ? List.of() : commands, true, true);
        return play(vm::run, 0, cancelled);
    }

    Attempt resume(GameState from, List<String> inputs, boolean pressKeys, BooleanSupplier cancelled) {
        host.returnTo(from.world());
        console.begin(inputs, pressKeys, false);
        return play(() -> vm.resume(from.checkpoint()), from.checkpoint().objectCount(), cancelled);
    }

    /** Brings the VM to a state, only to be looked at. */
    InspectionTools visit(GameState state) {
        host.returnTo(state.world());
        vm.returnTo(state.checkpoint());
        return tools;
    }

    /** Lets a reader look at a state, and call the game's methods on trial. */
    <T> T read(GameState state, Function<InspectionTools, T> reader, BooleanSupplier cancelled) {
        visit(state);
        isCancelled = cancelled;
        try {
            return reader.apply(tools);
        } finally {
            tools.evaluator().endTrial();
        }
    }

    @Override
    public boolean isOnTrial() {
        return tools.evaluator().isActive();
    }

    private Attempt play(Runnable game, int objectCount, BooleanSupplier cancelled) {
        errors = new ErrorLog(tools);
        isCancelled = cancelled;
        pollsLeft = MOST_POLLS;
        // Few objects weigh more than this on average.
        mostWeight = 4L * objectCount + mostGrowth;
        interruption = null;
        Interruption end;
        try {
            game.run();
            end = new Interruption(Attempt.Outcome.ENDED, "", state(null));
        } catch (Rewind left) {
            end = Objects.requireNonNull(interruption);
        } catch (GameFailure failure) {
            end = failure.getCause() instanceof OutOfMemoryError
                    ? new Interruption(Attempt.Outcome.CUT_OFF, "The game used too much memory.", null)
                    : new Interruption(Attempt.Outcome.FAILED, "The game cannot go on: " + failure.getMessage(), null);
        }
        interruption = null;
        isSpent = end.state() == null;
        return new Attempt(console.text(), end.outcome(), end.explanation(), errors.errors(), end.state());
    }

    private GameState state(@Nullable InputKind awaits) {
        return new GameState(vm.checkpoint(), host.world(), awaits);
    }

    @Override
    public boolean isAtPrompt() {
        return vm.interpreter().isAtPrompt();
    }

    @Override
    public RuntimeException stopAt(InputKind kind) {
        errors.survived();
        interruption = isAtPrompt()
                ? new Interruption(Attempt.Outcome.PROMPT, "", state(kind))
                : new Interruption(
                        Attempt.Outcome.NEEDS_ANSWER, "The game waits for the answer to a dialog.", state(null));
        return new Rewind();
    }

    @Override
    public RuntimeException cutOff(String explanation) {
        interruption = new Interruption(Attempt.Outcome.CUT_OFF, explanation, null);
        return new Rewind();
    }

    @Override
    public void inputTaken() {
        errors.survived();
        pollsLeft = MOST_POLLS;
    }

    @Override
    public void delay(int millis) {
        host.pass(millis);
    }

    /** As in the session's run, since the game can ask. A request to stop goes unheard. */
    @Override
    public boolean isPresent() {
        return !debuggerHidden;
    }

    @Override
    public void betweenInstructions() {
        poll();
    }

    @Override
    public void poll() {
        if (isOnTrial()) {
            if (isCancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            tools.evaluator().poll();
        } else if (--pollsLeft < 0) {
            throw cutOff("The game ran too long without asking for input.");
        } else if (vm.heap().liveWeight() > mostWeight) {
            throw cutOff("The game used too much memory.");
        } else if (isCancelled.getAsBoolean()) {
            throw cutOff("The attempt was cancelled.");
        }
    }

    @Override
    public void throwing(long exception) {
        if (!isOnTrial()) {
            errors.throwing(exception);
        }
    }

    @Override
    public void faulted(Fault fault) {
        if (!isOnTrial()) {
            errors.faulted(fault);
            watcher.faulted(fault);
        }
    }

    @Override
    public void methodDecoded(Method method) {
        watcher.methodDecoded(method);
    }

    @Override
    public void trapped(Frame frame) {
        if (!isOnTrial()) {
            watcher.trapped(frame);
        }
    }

    @Override
    public void displaying(long definer, int property) {
        if (!isOnTrial()) {
            watcher.displaying(definer, property);
        }
    }

    @Override
    public void writing(String markup) {
        if (!isOnTrial()) {
            watcher.writing(markup);
        }
    }
}
