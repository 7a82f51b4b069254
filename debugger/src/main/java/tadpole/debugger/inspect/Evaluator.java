package tadpole.debugger.inspect;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.DebugException;
import tadpole.vm.make.CompiledExpression;
import tadpole.vm.make.ExpressionException;
import tadpole.vm.make.Expressions;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.intrinsics.reflection.FrameDescriptor;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Thrown;
import tadpole.vm.runtime.value.Value;

/** Runs the author's expressions in the stopped game. Limits are in ticks, so that a replay meets them alike. */
public final class Evaluator {
    /** An expression that was well formed but ended in an error or an exception. */
    public static final class Failure extends DebugException {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message);
        }
    }

    /** About five million ticks: a hundred turns of a library game. */
    private static final int WATCH_POLLS = 20_000;

    private static final int CONSOLE_POLLS = 200_000;

    /** About 128 MB. Nothing is collected while an expression runs. */
    private static final long MOST_WEIGHT = 2_000_000;

    private static final int MOST_COMPILED = 200;

    private record Key(String expression, @Nullable Method method, int scope) {}

    private final Vm vm;
    private final ValueText text;
    private final Map<Key, CompiledExpression> compiled = new LinkedHashMap<>();

    private boolean active;
    private int pollsLeft;
    private long lowestAllowance;
    private @Nullable Fault lastFault;
    private boolean assignedVariable;
    private int trialsEnded;

    public Evaluator(Vm vm, ValueText text) {
        this.vm = vm;
        this.text = text;
    }

    /** Whether the code that is running is the author's expression, and not the game. */
    public boolean isActive() {
        return active;
    }

    public void poll() {
        if (--pollsLeft < 0) {
            throw new DebugException("The expression ran too long, and was cut off.");
        } else if (vm.heap().allowance() < lowestAllowance) {
            throw new DebugException("The expression used too much memory, and was cut off.");
        }
    }

    public void faulted(Fault fault) {
        lastFault = fault;
    }

    /** Evaluates on trial and reads the result, leaving nothing behind. */
    public <T> T peek(String expression, @Nullable Frame frame, LongFunction<T> reader) {
        try {
            return reader.apply(watch(expression, frame));
        } finally {
            endTrial();
        }
    }

    /** Evaluates on trial. The objects that this makes can be looked at until {@link #endTrial}. */
    long watch(String expression, @Nullable Frame frame) {
        return tryOut(new Call(compile(expression, frame), frame));
    }

    /** Makes a call on trial, within the limits of a watch. The objects that it makes last until {@link #endTrial}. */
    public long tryOut(NativeTask call) {
        return vm.seal().whileClosed(() -> limited(WATCH_POLLS, () -> vm.runOnTrial(call)));
    }

    /** Like {@link #watch}, for a property of an object that may have no name to write in an expression. */
    long watchProperty(long object, int property) {
        NativeTask call = new NativeTask() {
            @Override
            public long step(Vm running, long result) {
                return result != Value.EMPTY ? result : running.callbackMethod(object, property);
            }
        };
        return vm.seal().whileClosed(() -> limited(WATCH_POLLS, () -> vm.runOnTrial(call)));
    }

    /** Whether the last watch would have changed the game. */
    boolean watchHadEffects() {
        return assignedVariable || vm.trialHadEffects();
    }

    /** Evaluates for real. Only {@link EditPerformer} may, since a replay has to do the same. */
    long run(String expression, @Nullable Frame frame) {
        endTrial();
        Call call = new Call(compile(expression, frame), frame);
        return forReal(() -> vm.interpreter().runAside(call, true));
    }

    /** Performs the author's own write, which no breakpoint should take for the game's. */
    void assign(LongConsumer writer, long value) {
        forReal(() -> {
            writer.accept(value);
            return value;
        });
    }

    /** Apart from the game itself, only an edit opens the seal. */
    private long forReal(LongSupplier edit) {
        return limited(CONSOLE_POLLS, () -> vm.seal().whileOpen(edit::getAsLong));
    }

    /** From now until {@link #endTrial}, whatever is done to the heap will be taken back. */
    public void beginTrial() {
        vm.heap().beginTrial();
    }

    public void endTrial() {
        vm.heap().endTrial();
        trialsEnded++;
    }

    /** Changes whenever the objects that watches made cease to exist. */
    int trial() {
        return trialsEnded;
    }

    CompiledExpression compile(String expression, @Nullable Frame frame) {
        Frame context = frame == null || frame.isNative() ? null : frame;
        Key key = new Key(expression, context == null ? null : context.method(), scopeOf(context));
        CompiledExpression code = compiled.get(key);
        if (code == null) {
            try {
                code = Expressions.compile(vm, expression, context, key.scope());
            } catch (ExpressionException e) {
                throw new DebugException(String.valueOf(e.getMessage()));
            }
            if (compiled.size() == MOST_COMPILED) {
                compiled.remove(compiled.keySet().iterator().next());
            }
            compiled.put(key, code);
        }
        return code;
    }

    private static int scopeOf(@Nullable Frame frame) {
        return frame == null ? 0 : frame.method().debugTable().scopeAt(frame.offset());
    }

    private long limited(int polls, LongSupplier evaluation) {
        active = true;
        pollsLeft = polls;
        lowestAllowance = vm.heap().allowance() - MOST_WEIGHT;
        lastFault = null;
        try {
            return evaluation.getAsLong();
        } catch (Thrown thrown) {
            throw new Failure(
                    lastFault != null ? lastFault.describe() : "It throws " + text.brief(thrown.exception()) + ".");
        } catch (Fault fault) {
            throw new Failure(fault.describe());
        } catch (GameFailure failure) {
            throw new Failure(String.valueOf(failure.getMessage()));
        } catch (OutOfMemoryError | StackOverflowError e) {
            throw new DebugException("The expression used too much memory, and was cut off.");
        } finally {
            active = false;
        }
    }

    /** The frame's descriptor is made inside the run, so that a trial takes it back too. */
    private final class Call extends NativeTask {
        private final CompiledExpression code;
        private final @Nullable Frame frame;
        private final long[] variablesBefore;

        Call(CompiledExpression code, @Nullable Frame frame) {
            this.code = code;
            this.frame = frame == null || frame.isNative() ? null : frame;
            variablesBefore = variables();
        }

        private long[] variables() {
            return frame == null
                    ? new long[0]
                    : LongStream.concat(Arrays.stream(frame.arguments()), Arrays.stream(frame.locals()))
                            .toArray();
        }

        @Override
        public long step(Vm running, long result) {
            if (result != Value.EMPTY) {
                assignedVariable = !Arrays.equals(variablesBefore, variables());
                return result;
            }
            long descriptor =
                    frame == null ? Value.NIL : FrameDescriptor.of(running, frame, scopeOf(frame), frame.offset());
            return running.callback(code.instantiate(running, descriptor));
        }
    }
}
