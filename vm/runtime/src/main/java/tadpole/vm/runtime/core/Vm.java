package tadpole.vm.runtime.core;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Arity;
import tadpole.vm.runtime.core.data.AnonymousFunction;
import tadpole.vm.runtime.core.data.ListLike;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.data.TextFlow;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.interpreter.DebugHook;
import tadpole.vm.runtime.core.interpreter.Interpreter;
import tadpole.vm.runtime.core.interpreter.Invokable;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.core.interpreter.Methods;
import tadpole.vm.runtime.core.interpreter.RegionCompiler;
import tadpole.vm.runtime.core.object.Properties;
import tadpole.vm.runtime.host.Host;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** One run of one image, and the services that intrinsics need. Confined to the thread that runs it. */
public final class Vm {
    /** Containers nested deeper than this are taken to be circular. */
    private static final int DEEPEST_COMPARISON = 256;

    private final VmOptions options;
    private final Host host;
    private final DebugHook debugHook;
    private final Program program;
    private final Heap heap;
    private final Methods methods;
    private final Properties properties;
    private final Interpreter interpreter;
    private final Parts parts = new Parts();
    private final Map<Class<?>, Object> caches = new HashMap<>();
    private final Seal seal = new Seal();
    private final TextFlow text = new TextFlow();
    private boolean trialHadEffects;

    public Vm(Program program, RegionCompiler compiler, VmOptions options, Host host, DebugHook debugHook) {
        this.options = options;
        this.host = host;
        this.debugHook = debugHook;
        this.program = program;
        heap = new Heap(program.image().constants().size(), program::constant);
        methods = new Methods(program, debugHook);
        properties = new Properties(heap, program);
        interpreter = new Interpreter(this, compiler, parts::markReferences);
    }

    /** Loads the objects and runs the program to its end. Fails only with {@code GameFailure}. */
    public void run() {
        finish(() -> Startup.start(this));
    }

    /** Goes to a checkpoint and runs from there to the end; see {@link #returnTo}. */
    public void resume(Checkpoint checkpoint) {
        returnTo(checkpoint);
        finish(interpreter::resume);
    }

    /**
     * Takes on the state of a checkpoint, which any VM of the same program may have made, with the same options and the
     * same kind of console. The VM must not be running; see {@link Rewind}. Open files are the host's business.
     */
    public void returnTo(Checkpoint checkpoint) {
        if (!checkpoint.isOf(program)) {
            throw new IllegalArgumentException("the checkpoint is of another program");
        } else if (heap.limit() == 1) {
            RootSet.load(this);
        }
        heap.restore(checkpoint.heap);
        interpreter.restore(checkpoint.execution);
        parts.restore(checkpoint.parts);
    }

    private void finish(Runnable execution) {
        boolean over = true;
        try {
            Startup.explainingFailures(this, execution);
        } catch (Rewind rewind) {
            over = false;
            throw rewind;
        } finally {
            if (over) {
                parts.shutDown(this);
            }
        }
    }

    /**
     * The VM's state, unless it is in a trial. To be {@link #resume resumed}, it must be taken in {@link
     * DebugHook#betweenInstructions} of the {@link Interpreter#isOutermostRun outermost run}, or else while the VM {@link
     * Interpreter#isAtPrompt is at a prompt}.
     */
    public Checkpoint checkpoint() {
        return new Checkpoint(program, heap.capture(), interpreter.capture(), parts.capture());
    }

    /**
     * Runs a task while the game is stopped, and takes back all that it changed. The objects that it made last until
     * {@link Heap#endTrial}, which must come before the game goes on. Keeping it from the outside world is the host's job.
     */
    public long runOnTrial(NativeTask task) {
        heap.beginTrial();
        parts.beginTrial();
        try {
            return interpreter.runAside(task, false);
        } finally {
            boolean usedParts = parts.endTrial();
            trialHadEffects = heap.revertTrial() || usedParts;
        }
    }

    /** Whether the last {@link #runOnTrial} had anything to take back, other than in variables. */
    public boolean trialHadEffects() {
        return trialHadEffects;
    }

    /** Runs Java code that reads the game, sealed and on trial, so that it leaves nothing behind whatever it does. */
    public <T> T look(Supplier<T> reader) {
        boolean withinTrial = heap.isOnTrial();
        heap.beginTrial();
        try {
            return seal.whileClosed(reader);
        } finally {
            if (!withinTrial) {
                heap.endTrial();
            }
        }
    }

    public Seal seal() {
        return seal;
    }

    public TextFlow text() {
        return text;
    }

    public VmOptions options() {
        return options;
    }

    public Host host() {
        return host;
    }

    public DebugHook debugHook() {
        return debugHook;
    }

    public Program program() {
        return program;
    }

    public Heap heap() {
        return heap;
    }

    public Methods methods() {
        return methods;
    }

    public Properties properties() {
        return properties;
    }

    public Interpreter interpreter() {
        return interpreter;
    }

    /** This VM's one instance of a part, made on first use. Ask each time: the debugger may swap it for a copy. */
    public <T extends VmPart> T part(Class<T> type, Function<Vm, T> factory) {
        return parts.get(this, type, factory);
    }

    /** Like {@link #part}, for what only saves work. The program cannot tell what it holds, so no checkpoint has it. */
    public <T> T cache(Class<T> type, Function<Vm, T> factory) {
        Object cache = caches.get(type);
        if (cache == null) {
            cache = factory.apply(this);
            caches.put(type, cache);
        }
        return type.cast(cache);
    }

    // Values

    public long newString(String characters) {
        return heap.add(new StringObject(characters));
    }

    /** The list takes over the array. */
    public long newList(long... elements) {
        return heap.add(new ListObject(elements));
    }

    /** The text of a value that has to be a string. */
    public String string(long value) {
        if (!Value.isString(value)) {
            throw new Fault(ErrorCode.NOT_A_STRING);
        }
        return ((StringObject) heap.get(value)).text();
    }

    /** The object that a value refers to, if it is of the given class. */
    public <T extends HeapObject> @Nullable T objectAs(long value, Class<T> type) {
        HeapObject object = Value.isReference(value) ? heap.get(value) : null;
        return type.isInstance(object) ? type.cast(object) : null;
    }

    /** The elements of a list, vector or list-like object, else null. The array must not be changed. */
    public long @Nullable [] elements(long value) {
        return Value.isList(value) ? ((ListObject) heap.get(value)).elements() : ListLike.elements(this, value);
    }

    public BoundClass classOf(HeapObject object) {
        return program.bound(object.intrinsicClass());
    }

    /** The code of a function pointer, closure or DynamicFunc. */
    public Method methodOf(long function) {
        if (Value.tag(function) == Value.FUNCTION) {
            return methods.at(Value.payload(function));
        } else if (Value.isObject(function) && heap.get(function) instanceof AnonymousFunction closure) {
            // Testing for a final class is much quicker than testing for an interface.
            return closure.method(this);
        } else if (Value.isObject(function) && heap.get(function) instanceof Invokable invokable) {
            return invokable.method(this);
        }
        throw new Fault(ErrorCode.NOT_A_FUNCTION);
    }

    /** The parameters of anything that can be called. */
    public Arity arityOf(long function) {
        return Value.tag(function) == Value.BUILTIN
                ? program.builtin(Value.payload(function)).arity()
                : methodOf(function).arity();
    }

    public boolean isFunction(long value) {
        return Value.tag(value) == Value.FUNCTION
                || Value.tag(value) == Value.BUILTIN
                || (Value.isObject(value) && heap.get(value) instanceof Invokable);
    }

    /** The {@code ==} operator. */
    public boolean equal(long left, long right) {
        return left == right || (Value.tag(left | right) >= Value.OBJECT && equal(left, right, 0));
    }

    public boolean equal(long left, long right, int depth) {
        if (left == right) {
            return true;
        } else if (Value.isReference(left) && Value.payload(left) < 0 && Value.isObject(right)) {
            // Against a constant, the object decides: so a quoted string can equal a StringBuffer.
            return heap.get(right).isEqualTo(this, left, checkDepth(depth));
        } else if (Value.isReference(left)) {
            return right != Value.NIL && heap.get(left).isEqualTo(this, right, checkDepth(depth));
        }
        return Value.isInt(left) && Value.isObject(right) && heap.get(right).isEqualTo(this, left, depth);
    }

    /** The order of {@code <} and {@code >}: negative, zero or positive. */
    public int compare(long left, long right) {
        if (Value.isInt(left) && Value.isInt(right)) {
            return Integer.compare(Value.payload(left), Value.payload(right));
        } else if (Value.isReference(left)) {
            return heap.get(left).compareWith(this, right);
        } else if (Value.isInt(left) && Value.isObject(right)) {
            return -heap.get(right).compareWith(this, left);
        }
        throw new Fault(ErrorCode.CANNOT_COMPARE);
    }

    /** Guards a recursive comparison or hash. */
    public static int checkDepth(int depth) {
        if (depth > DEEPEST_COMPARISON) {
            throw new Fault(ErrorCode.NESTED_TOO_DEEPLY_TO_COMPARE);
        }
        return depth;
    }

    // Calling TADS code

    /** Lets a task finish the intrinsic that is running. The intrinsic must return what this returns. */
    public long runTask(NativeTask task) {
        return interpreter.request(task);
    }

    /** Only for {@link NativeTask#step}, which must return what this returns: calls a function. */
    public long callback(long function, long... arguments) {
        return interpreter.startCall(function, arguments);
    }

    public long callback(long function, long argument) {
        return interpreter.startCall(function, argument);
    }

    public long callback(long function, long first, long second) {
        return interpreter.startCall(function, first, second);
    }

    /** Like {@link #callback}: evaluates a property. */
    public long callbackMethod(long target, int property, long... arguments) {
        return interpreter.startMethodCall(target, target, property, arguments);
    }

    /** Like {@link #callback}: evaluates {@code new superclass(arguments)}. */
    public long callbackNew(long superclass, long... arguments) {
        return interpreter.startNew(superclass, arguments, false);
    }

    /**
     * Calls a function and waits for it, recursing in Java. Meanwhile there is no collection and no checkpoint, so this
     * is for short calls from deep inside an intrinsic. A callback that the program passed belongs in a task.
     */
    public long callNow(long function, long... arguments) {
        return interpreter.run(new SingleCall(function, 0, arguments));
    }

    /** Like {@link #callNow}: evaluates a property. */
    public long callMethodNow(long target, int property, long... arguments) {
        return interpreter.run(new SingleCall(target, property, arguments));
    }

    /** Like {@link #callNow}: evaluates {@code new superclass(arguments)}. */
    public long constructNow(long superclass, long... arguments) {
        return interpreter.run(new SingleCall(superclass, SingleCall.NEW, arguments));
    }
}
