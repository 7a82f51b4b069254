package tadpole.vm.runtime.core.interpreter;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.data.TextTracer;
import tadpole.vm.runtime.core.object.PropertyNumbers;
import tadpole.vm.runtime.core.object.Shapes;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Thrown;
import tadpole.vm.runtime.value.Value;

/**
 * Runs the innermost frame: as {@link CompiledCode} where it has some, and otherwise in {@link SimpleInstructions} and
 * {@link GeneralInstructions}. Which it is depends on counters and on the debugger, so all tick the clock alike.
 */
final class DispatchLoop {
    /** Compiled code calls on the JVM's stack only in frames up to this deep. Beyond, each call comes back here. */
    static final int DEEPEST_NESTING = 300;

    private final Vm vm;
    private final CallStack stack;
    private final SimpleInstructions simple;
    private final GeneralInstructions general;
    private final CallFastPaths quick;
    private final RegionCompiler compiler;
    private final Unwinder unwinder;
    private final Clock clock;
    private final CompilePolicy policy;

    /** The depth at which the innermost {@link #run} ends. */
    private int floor;

    private boolean hasBusyMethod;

    DispatchLoop(Vm vm, RegionCompiler compiler, CallStack stack, Invoker invoker, Unwinder unwinder, Clock clock) {
        this.vm = vm;
        this.compiler = compiler;
        this.stack = stack;
        this.unwinder = unwinder;
        this.clock = clock;
        simple = new SimpleInstructions(vm.heap(), stack);
        Operators operators = new Operators(vm, stack);
        general = new GeneralInstructions(vm, stack, invoker, operators);
        PropertyNumbers numbers = vm.program().propertyNumbers();
        Shapes shapes = new Shapes(vm.heap(), numbers);
        InterpreterFallbacks slow =
                new InterpreterFallbacks(vm, stack, clock, shapes, invoker, operators, general, this);
        quick = new CallFastPaths(stack, clock, vm.heap(), vm.methods(), numbers, shapes, shapes.nonObject, slow);
        policy = new CompilePolicy(vm.options().compileAfter);
    }

    /** Runs until the stack is back at a depth. An exception that gets that far leaves as {@link Thrown}. */
    void run(int depth) {
        int outerFloor = floor;
        floor = depth;
        try {
            runDownTo(depth);
        } finally {
            floor = outerFloor;
        }
    }

    /** Finishes what a frame has called. Returns the index at which its compiled code can go on, or else -1. */
    int returnTo(Frame frame) {
        if (stack.top != frame && frame.depth <= DEEPEST_NESTING) {
            runDownTo(frame.depth);
        }
        return stack.top == frame && !frame.method.trapsHaveChanged ? frame.pc : -1;
    }

    private void runDownTo(int depth) {
        for (Frame frame = stack.top; frame.depth > depth; frame = stack.top) {
            if (frame.task != null) {
                runTask(frame);
                continue;
            }
            CompiledCode code = codeFor(frame);
            if (code == null) {
                interpret(frame);
            } else if (run(code, frame, CompiledCode.DISPATCHED)) {
                stack.noteReturnFrom(frame);
            }
        }
    }

    /** Goes on for as long as the task's callbacks are compiled, and return in the usual way. */
    private void runTask(Frame frame) {
        while (true) {
            general.stepTask(frame);
            Frame callee = stack.top;
            CompiledCode code = callee.method.compiled;
            if (callee.caller != frame || code == null || !clock.tickUnlessPollIsDue()) {
                tick();
                return;
            } else if (!run(code, callee, CompiledCode.DISPATCHED)) {
                return;
            }
            stack.noteReturnFrom(callee);
        }
    }

    /** Runs the innermost frame; see {@link CompiledCode#run}. */
    boolean run(CompiledCode code, Frame frame, int callersSite) {
        return code.run(frame, callersSite, 0, quick.receiver(frame.self), null);
    }

    private @Nullable CompiledCode codeFor(Frame frame) {
        Method method = frame.method;
        return method.regions == null && method.visits++ < method.nextReview ? null : findCode(frame);
    }

    private @Nullable CompiledCode findCode(Frame frame) {
        Method method = frame.method;
        int depth = stack.size - frame.base - method.localCount;
        CompiledCode whole = method.compiled;
        if (whole != null && frame.pc == 0 && depth == 0) {
            return whole;
        }
        CompiledRegions regions = method.regions;
        if (regions == null || method.trapsHaveChanged) {
            if (regions == null || !regions.suitsTraps()) {
                if (!hasEarnedCompiling(frame)) {
                    return null;
                }
                regions = new CompiledRegions(method, compiler, quick, policy.threshold());
            }
            method.use(regions);
        }
        return regions.visit(frame.pc, depth);
    }

    private boolean hasEarnedCompiling(Frame frame) {
        Method method = frame.method;
        long ticks = clock.position();
        method.nextReview = policy.visitsNeeded(method, ticks);
        if (!policy.isWarm(ticks)) {
            if (!hasBusyMethod && method.visits >= method.nextReview) {
                hasBusyMethod = true;
                compiler.expect(method.decoded);
            }
            return false;
        } else if (method.visits++ < method.nextReview) {
            return false;
        }
        method.visits = 0;
        // An outer call may be waiting in the old code, which would take the new code's traps for its own.
        for (Frame outer = frame.caller; outer != null && method.regions != null; outer = outer.caller) {
            if (outer.method == method) {
                return false;
            }
        }
        return true;
    }

    /** Runs up to and including the next instruction that is not simple. */
    private void interpret(Frame frame) {
        long instruction = simple.run(frame, frame.method.code[frame.pc++]);
        while (instruction == Op.TRAP) {
            frame.method.visits = 0;
            vm.debugHook().trapped(frame);
            instruction = runTrapped(frame, frame.method.instructions[frame.pc - 1]);
        }
        execute(frame, instruction);
    }

    /** Like {@link SimpleInstructions#run}, but a tracer hears of the first instruction if that loads text. */
    private long runTrapped(Frame frame, long instruction) {
        TextTracer tracer = vm.text().tracer();
        if (tracer == null || !TextLoads.includes(instruction)) {
            return simple.run(frame, instruction);
        } else if (Op.op(instruction) != Op.PUSH) {
            return instruction;
        }
        stack.push(tracer.pushed(Op.constant(instruction)));
        return simple.run(frame, frame.method.code[frame.pc++]);
    }

    /** Carries out a general instruction that the innermost frame has fetched. */
    void execute(Frame frame, long instruction) {
        int op = Op.op(instruction);
        if (op == Op.THROW) {
            throwTop();
            return;
        } else if (op != Op.TICK) {
            general.execute(frame, instruction);
        }
        if (op == Op.TICK || op == Op.RETURN_SUBROUTINE || stack.top.depth > frame.depth) {
            tick();
        }
    }

    void tick() {
        if (clock.tick() && stack.top.depth > floor) {
            clock.poll();
        }
    }

    void throwTop() {
        long exception = stack.values[stack.size - 1];
        if (!Value.isObject(exception)) {
            throw new Fault(ErrorCode.NOT_AN_OBJECT);
        }
        vm.debugHook().throwing(exception);
        if (!unwinder.unwind(exception, floor)) {
            throw new Thrown(exception);
        }
    }
}
