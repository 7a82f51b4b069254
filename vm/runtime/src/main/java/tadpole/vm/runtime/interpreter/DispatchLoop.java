package tadpole.vm.runtime.interpreter;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/**
 * Runs instructions: in {@link HotLoop} for as long as that can, and otherwise one at a time in {@link
 * GeneralInstructions}. Which of the two it is depends on caches and on the debugger, so both tick the clock alike.
 */
final class DispatchLoop {
    private final Vm vm;
    private final CallStack stack;
    private final HotLoop hot;
    private final GeneralInstructions general;
    private final Unwinder unwinder;
    private final Clock clock;

    DispatchLoop(Vm vm, CallStack stack, Invoker invoker, Unwinder unwinder, Clock clock) {
        this.vm = vm;
        this.stack = stack;
        this.hot = new HotLoop(vm, stack, clock);
        this.general = new GeneralInstructions(vm, stack, invoker);
        this.unwinder = unwinder;
        this.clock = clock;
    }

    /** Runs until the stack is back at depth {@code floor}. Returns an exception that got that far, or else nil. */
    long run(int floor) {
        while (stack.top.depth > floor) {
            long escaped = advance(floor);
            if (escaped != Value.NIL) {
                return escaped;
            }
        }
        return Value.NIL;
    }

    /** Apart from {@link #run}, which never returns, so that HotSpot can compile this in the ordinary way. */
    private long advance(int floor) {
        long instruction = hot.run(stack.top.method.code[stack.top.pc++]);
        while (instruction == Op.TRAP) {
            Frame trapped = stack.top;
            vm.debugHook().trapped(trapped);
            instruction = hot.run(trapped.method.instructions[trapped.pc - 1]);
        }
        if (instruction == HotLoop.POLL) {
            clock.poll();
            return Value.NIL;
        }
        int op = Op.op(instruction);
        if (op == Op.THROW) {
            return throwTop(floor);
        }
        Frame frame = stack.top;
        general.execute(frame, instruction);
        boolean ticks = stack.top.depth > frame.depth || op == Op.STEP_TASK || op == Op.RETURN_SUBROUTINE;
        if (ticks && clock.tick() && stack.top.depth > floor) {
            clock.poll();
        }
        return Value.NIL;
    }

    private long throwTop(int floor) {
        long exception = stack.values[stack.size - 1];
        if (!Value.isObject(exception)) {
            throw new Fault(ErrorCode.OBJ_VAL_REQD);
        }
        vm.debugHook().throwing(exception);
        return unwinder.unwind(exception, floor) ? Value.NIL : exception;
    }
}
