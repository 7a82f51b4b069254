package tadpole.vm.runtime.core.interpreter;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.FunctionTable;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.ExportedFault;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Thrown;
import tadpole.vm.runtime.value.Value;

/** Runs TADS code for the rest of the VM, and decides when garbage is collected. */
public final class Interpreter {
    /** Each nested run costs a few Java frames; this many fit the JVM's default stack. */
    private static final int MOST_NESTED_RUNS = 200;

    private final Vm vm;
    private final CallStack stack;
    private final Invoker invoker;
    private final Unwinder unwinder;
    private final Clock clock = new Clock(this::doChores);
    private final MemoryGuard memory = new MemoryGuard();
    private final DispatchLoop loop;
    private final Consumer<Marker> otherRoots;
    private final int finalizeProperty;
    private int runsInProgress;

    public Interpreter(Vm vm, RegionCompiler compiler, Consumer<Marker> otherRoots) {
        this.vm = vm;
        this.otherRoots = otherRoots;
        stack = new CallStack(vm.heap(), vm.debugHook());
        invoker = new Invoker(vm, stack);
        unwinder = new Unwinder(vm, stack);
        loop = new DispatchLoop(vm, compiler, stack, invoker, unwinder, clock);
        finalizeProperty = vm.program().exportedProperty("Destructor");
    }

    Frame.@Nullable Context displayed() {
        return invoker.displayed;
    }

    public CallStack stack() {
        return stack;
    }

    Unwinder unwinder() {
        return unwinder;
    }

    /** How far the run has come; see {@link Clock}. */
    public long position() {
        return clock.position();
    }

    /** Runs a task to its end. An exception that it lets through arrives as {@link Thrown}. */
    public long run(NativeTask task) {
        if (runsInProgress >= MOST_NESTED_RUNS) {
            throw new Fault(ErrorCode.CALLS_NESTED_TOO_DEEPLY).explained("intrinsics are nested too deeply");
        }
        int floor = stack.top.depth;
        long interruptedResult = stack.result;
        stack.enterTask(task, 0);
        long result = runDownTo(floor, null);
        stack.result = interruptedResult;
        if (isOutermostRun() && vm.heap().isCollectionDue()) {
            clock.pollAtNextTick();
        }
        return result;
    }

    /** Goes on with the outermost run, after {@link #restore}. */
    public void resume() {
        runsInProgress = 1;
        try {
            if (invoker.prompt == null) {
                vm.debugHook().betweenInstructions();
            }
        } catch (Jump jump) {
            jumpTo(jump.offset);
        } finally {
            runsInProgress = 0;
        }
        runDownTo(0, invoker.prompt);
    }

    private long runDownTo(int floor, Invoker.@Nullable Prompt unfinished) {
        runsInProgress++;
        try {
            long exception = runCatchingErrors(floor, unfinished);
            if (exception != Value.NIL) {
                throw new Thrown(exception);
            }
            return stack.result;
        } finally {
            runsInProgress--;
        }
    }

    /**
     * Runs a task for a debugger while the game is stopped, and then puts the clock and registers back, however it ends.
     * With {@code keepVariables}, what it assigned to the game's frames stays.
     */
    public long runAside(NativeTask task, boolean keepVariables) {
        ExecutionState before = capture();
        Frame stopped = stack.top;
        Clock.Reading stoppedClock = clock.read();
        int size = stack.size;
        long result = stack.result;
        try {
            return run(task);
        } finally {
            while (stack.top.depth > stopped.depth) {
                stack.leave(true);
            }
            if (keepVariables) {
                stack.size = size;
                stack.result = result;
                clock.revertTo(stoppedClock);
            } else {
                before.restore(vm, stack, clock, invoker, unwinder, true);
            }
        }
    }

    /** Whether the whole run is on the VM's stack, with no intrinsic waiting for it on Java's. */
    public boolean isOutermostRun() {
        return runsInProgress == 1;
    }

    /** Whether the program waits for a line, key or event, in such a way that a checkpoint can go on from there. */
    public boolean isAtPrompt() {
        return promptingFunction() != null;
    }

    /** Null unless the program {@link #isAtPrompt}. */
    public FunctionTable.@Nullable Entry promptingFunction() {
        Invoker.Prompt prompt = invoker.prompt;
        return prompt == null || !isOutermostRun() ? null : vm.program().builtin(prompt.function());
    }

    public ExecutionState capture() {
        return new ExecutionState(stack, clock, invoker, unwinder);
    }

    public void restore(ExecutionState state) {
        state.restore(vm, stack, clock, invoker, unwinder, false);
    }

    private long runCatchingErrors(int floor, Invoker.@Nullable Prompt unfinished) {
        for (Invoker.Prompt first = unfinished; ; first = null) {
            try {
                try {
                    if (first != null) {
                        repeat(first);
                    }
                    loop.run(floor);
                    return Value.NIL;
                } catch (Fault | ExportedFault error) {
                    raise(error);
                }
            } catch (Thrown thrown) {
                if (!unwinder.unwind(thrown.exception(), floor)) {
                    return thrown.exception();
                }
            } catch (Jump jump) {
                jumpTo(jump.offset);
            }
        }
    }

    /** The Java frames that were waiting at a prompt cannot be restored, so its function is called again. */
    private void repeat(Invoker.Prompt prompt) {
        invoker.prompt = null;
        invoker.callBuiltin(prompt.function(), prompt.count());
        if (stack.top.isNative()) {
            // That ends a step of the task that made the call.
            loop.tick();
        }
    }

    private void jumpTo(int offset) {
        Frame frame = stack.top;
        frame.pc = frame.method.decoded.indexOf(offset);
        stack.size = frame.base + frame.method.localCount;
        // The jump may go backwards, and no instruction may run twice in one tick.
        clock.tick();
    }

    private void raise(RuntimeException error) {
        try {
            if (error instanceof Fault fault) {
                unwinder.raise(fault);
            } else {
                unwinder.raise((ExportedFault) error);
            }
        } catch (Fault overflow) {
            // There was no room to construct the first error; the overflow has opened the reserve.
            unwinder.raise(overflow);
        }
    }

    /** See {@link Vm#runTask}. */
    public long request(NativeTask task) {
        invoker.requestedTask = task;
        return Value.PENDING;
    }

    /** See {@link Vm#callback}. */
    public long startCall(long function, long[] arguments) {
        stack.pushArguments(arguments);
        invoker.call(function, arguments.length);
        return Value.PENDING;
    }

    /** As above. The stack's slack has room for two values, so these need no check, and no array. */
    public long startCall(long function, long argument) {
        stack.push(argument);
        invoker.call(function, 1);
        return Value.PENDING;
    }

    public long startCall(long function, long first, long second) {
        stack.push(second);
        stack.push(first);
        invoker.call(function, 2);
        return Value.PENDING;
    }

    /** Starts {@code target.property(arguments)}, with another {@code self} if the call is delegated. */
    public long startMethodCall(long self, long target, int property, long[] arguments) {
        stack.pushArguments(arguments);
        invoker.callProperty(self, target, property, arguments.length);
        return Value.PENDING;
    }

    /** Starts {@code new superclass(arguments)}. */
    public long startNew(long superclass, long[] arguments, boolean isTransient) {
        stack.pushArguments(arguments);
        invoker.instantiate(superclass, arguments.length, isTransient);
        return Value.PENDING;
    }

    /** Sets the function that displays double-quoted strings, and returns the old one. Nil is none. */
    public long replaceSayFunction(long function) {
        long old = invoker.sayFunction;
        invoker.sayFunction = function;
        return old;
    }

    /** Sets the method that displays double-quoted strings, and returns the old one. 0 is none. */
    public int replaceSayMethod(int property) {
        int old = invoker.sayMethod;
        invoker.sayMethod = property;
        return old;
    }

    /** The body of {@code t3RunGC}: collects, now or else as soon as that is safe, and goes on to run the finalizers. */
    public long collectOnRequest() {
        collect();
        return vm.heap().hasFinalizersDue() ? request(new Finalizing(finalizeProperty, Value.NIL)) : Value.NIL;
    }

    private void doChores() {
        if (vm.heap().isCollectionDue() && collectIfSafe() && vm.heap().hasFinalizersDue()) {
            stack.enterTask(new Finalizing(finalizeProperty, stack.result), 0);
        }
        memory.check(vm.heap().allowance());
        vm.debugHook().betweenInstructions();
    }

    /** What went wrong, if an exception is the last run-time error; with more detail than the game is given. */
    public @Nullable String explanationOf(long exception) {
        return unwinder.explanationOf(exception);
    }

    /** Whether nothing will catch an exception that is thrown now, unless it is the start-up code. */
    public boolean reachesStartUp(long exception) {
        return unwinder.reachesStartUp(exception);
    }

    /** The run-time error that only the standard start-up code caught, which ends a game; explained likewise. */
    public @Nullable String fatalError() {
        return unwinder.fatalError();
    }

    /** Collects in full, now or else as soon as that is safe, and leaves the finalizers for later. */
    public void collect() {
        vm.heap().makeCollectionDue();
        collectIfSafe();
    }

    /** Declines under a nested run, where an intrinsic is holding values in Java variables that marking cannot see. */
    private boolean collectIfSafe() {
        if (runsInProgress > 1) {
            return false;
        }
        vm.heap().collect(this::markRoots, this::hasFinalizer, object -> object.released(vm));
        unwinder.forgetCollectedError();
        return true;
    }

    /** Which objects the program can reach at this moment. Nothing is collected. */
    public Predicate<HeapObject> reachability() {
        return vm.heap().reachableFrom(this::markRoots);
    }

    private void markRoots(Marker marker) {
        stack.markReferences(marker);
        marker.mark(invoker.sayFunction);
        otherRoots.accept(marker);
    }

    private boolean hasFinalizer(HeapObject object) {
        return finalizeProperty != 0
                && object instanceof TadsObject candidate
                && candidate.find(vm.heap(), finalizeProperty) != null;
    }
}
