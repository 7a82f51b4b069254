package tadpole.vm.runtime.core.interpreter;

import org.jspecify.annotations.Nullable;
import tadpole.vm.image.DebugTable;
import tadpole.vm.runtime.code.DecodedMethod;
import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.ExportedFault;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;
import tadpole.vm.runtime.value.Thrown;
import tadpole.vm.runtime.value.Value;

/** Turns errors into the program's exceptions, and takes exceptions to their handlers. */
final class Unwinder {
    /** More errors than this within the constructors of other errors will never end. */
    private static final int MOST_NESTED_ERRORS = 4;

    /** Of the function that the standard entry point calls to run the game. The VM's own task is at depth 1. */
    private static final int START_UP_DEPTH = 3;

    private final Vm vm;
    private final CallStack stack;
    /** The last run-time error, which this does not keep alive, and the explanations of that and of a fatal one. */
    record Errors(long last, String explanation, @Nullable String fatal) {}

    Errors errors = new Errors(Value.NIL, "", null);

    Unwinder(Vm vm, CallStack stack) {
        this.vm = vm;
        this.stack = stack;
    }

    /** Begins to construct a RuntimeError, which is thrown when it is ready. */
    void raise(Fault fault) {
        vm.debugHook().faulted(fault);
        long errorClass = vm.program().export("RuntimeError");
        if (nestedErrors() > MOST_NESTED_ERRORS) {
            throw new GameFailure("run-time error: " + explain(fault));
        }
        // A program with no such class gets a bare object, which still runs its finally blocks.
        long[] arguments = errorClass == Value.NIL
                ? new long[0]
                : new long[] {Value.ofInt(fault.code().number())};
        stack.enterTask(new Raising(errorClass, arguments, vm.newString(fault.text()), explain(fault)), 0);
    }

    void raise(ExportedFault fault) {
        long exceptionClass = vm.program().export(fault.exportName());
        if (exceptionClass == Value.NIL) {
            raise(fault.fallback());
        } else {
            stack.enterTask(new Raising(exceptionClass, fault.arguments(), Value.NIL, explain(fault.fallback())), 0);
        }
    }

    private String explain(Fault fault) {
        Frame frame = stack.innermost();
        DebugTable.Line line = frame == null ? null : frame.method.debugTable().lineAt(frame.offset());
        String source = line == null ? null : vm.program().names().ofSource(line.source());
        return fault.describe()
                + (line == null || source == null ? "" : " (" + source + ", line " + line.number() + ")");
    }

    @Nullable
    String explanationOf(long exception) {
        return exception == errors.last() ? errors.explanation() : null;
    }

    /** Its ID is about to be another object's. */
    void forgetCollectedError() {
        if (errors.last() != Value.NIL && vm.heap().peek(errors.last()) == null) {
            errors = new Errors(Value.NIL, "", errors.fatal());
        }
    }

    void noteError(long exception, String explanation) {
        errors = new Errors(exception, explanation, errors.fatal());
    }

    @Nullable
    String fatalError() {
        return errors.fatal();
    }

    private int nestedErrors() {
        int count = 0;
        for (Frame frame = stack.top; frame != null; frame = frame.caller) {
            count += frame.task instanceof Raising ? 1 : 0;
        }
        return count;
    }

    /** Leaves frames until one handles the exception. Returns false if none above depth {@code floor} does. */
    boolean unwind(long exception, int floor) {
        while (stack.top.depth > floor) {
            if (enterHandler(stack.top, exception)) {
                stack.closeReserve();
                return true;
            }
            stack.leave(true);
        }
        return false;
    }

    /** Whether nothing will catch an exception that is thrown now, unless it is the start-up code. */
    boolean reachesStartUp(long exception) {
        int outermost = hasStandardStartUp() ? START_UP_DEPTH : 0;
        for (Frame frame = stack.top; frame != null && frame.depth > outermost; frame = frame.caller) {
            if (frame.task != null && frame.task.ignoresExceptions()) {
                return false;
            }
            for (DecodedMethod.Handler handler : frame.method.handlers) {
                if (handler.exceptionClass() != Value.NIL
                        && handler.covers(frame.instruction())
                        && catches(handler, exception)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean enterHandler(Frame frame, long exception) {
        if (frame.task != null && frame.task.ignoresExceptions()) {
            stack.size = frame.base;
            stack.result = Value.NIL;
            return true;
        }

        int index = frame.instruction();
        for (DecodedMethod.Handler handler : frame.method.handlers) {
            if (handler.covers(index) && catches(handler, exception)) {
                if (frame.depth <= START_UP_DEPTH) {
                    noteIfFatal(handler, exception);
                }
                frame.pc = handler.target();
                stack.size = frame.base + frame.method.localCount;
                stack.push(exception);
                return true;
            }
        }
        return false;
    }

    private void noteIfFatal(DecodedMethod.Handler handler, long exception) {
        if (handler.exceptionClass() != Value.NIL && hasStandardStartUp()) {
            errors = new Errors(errors.last(), errors.explanation(), explanationOf(exception));
        }
    }

    private boolean hasStandardStartUp() {
        return vm.program().export("mainRestore") != Value.NIL;
    }

    private boolean catches(DecodedMethod.Handler handler, long exception) {
        return handler.exceptionClass() == Value.NIL
                || vm.properties().isKindOf(vm.heap().get(exception), handler.exceptionClass());
    }

    /** Constructs an exception and throws it. */
    private static final class Raising extends NativeTask {
        private final long exceptionClass;
        private final long[] arguments;
        private final long message;
        private final String explanation;

        Raising(long exceptionClass, long[] arguments, long message, String explanation) {
            this.explanation = explanation;
            this.exceptionClass = exceptionClass;
            this.arguments = arguments;
            this.message = message;
        }

        @Override
        public long step(Vm vm, long exception) {
            if (exception == Value.EMPTY) {
                return vm.callbackNew(exceptionClass, arguments);
            }
            if (!Value.isObject(exception)) {
                throw new Fault(ErrorCode.EXCEPTION_NOT_AN_OBJECT);
            }
            int property = vm.program().exportedProperty("exceptionMessage");
            if (message != Value.NIL && property != 0) {
                vm.heap().get(exception).setProperty(vm, property, message);
            }
            vm.interpreter().unwinder().noteError(exception, explanation);
            throw new Thrown(exception);
        }

        @Override
        public void markReferences(Marker marker) {
            marker.mark(arguments);
            marker.mark(message);
        }
    }
}
