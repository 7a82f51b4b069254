package tadpole.vm.runtime.core.interpreter;

import java.util.Objects;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.object.Shapes;
import tadpole.vm.runtime.core.object.TadsObject;

/**
 * What {@link CompiledCode} leaves to the interpreter. Each step takes the frame and a {@link Site}, writes the registers
 * back, and sees the instruction through. Meanwhile anything may happen: an exception, or a debugger that sets a trap. So
 * each returns whether the code can go on.
 */
public final class InterpreterFallbacks {
    private final Vm vm;
    private final Heap heap;
    private final CallStack stack;
    private final Clock clock;
    private final Shapes shapes;
    private final Invoker invoker;
    private final Operators operators;
    private final GeneralInstructions general;
    private final DispatchLoop loop;
    private final OpTable opTable = new OpTable();

    InterpreterFallbacks(
            Vm vm,
            CallStack stack,
            Clock clock,
            Shapes shapes,
            Invoker invoker,
            Operators operators,
            GeneralInstructions general,
            DispatchLoop loop) {
        this.vm = vm;
        this.stack = stack;
        this.clock = clock;
        this.shapes = shapes;
        this.invoker = invoker;
        this.operators = operators;
        this.general = general;
        this.loop = loop;
        heap = vm.heap();
    }

    public void writeBack(Frame frame, int site) {
        stack.writeBack(frame, site);
    }

    /** Any instruction that goes on to the next. */
    public boolean step(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        general.execute(frame, instruction);
        return finish(frame, site);
    }

    /** A call whose site is at the end of its arguments. The receiver and property pointer, if any, lie beyond. */
    public boolean call(Frame frame, int site) {
        long instruction = Site.instruction(frame, site);
        return step(frame, site + opTable.rowOf(instruction).valuesAboveArguments(instruction), instruction);
    }

    // The commonest steps have shorter ways than through the whole of GeneralInstructions.

    public boolean operate(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        operators.apply(Op.op(instruction));
        return finish(frame, site);
    }

    public boolean callProperty(Frame frame, int site, long target, int property, int count) {
        stack.writeBack(frame, site);
        invoker.callProperty(target, target, property, count);
        return finish(frame, site);
    }

    public boolean callBuiltin(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        invoker.callBuiltin(Op.large(instruction), Op.count(instruction));
        return finish(frame, site);
    }

    public boolean construct(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        invoker.construct(vm.program().classAt(Op.large(instruction)), Op.count(instruction), false);
        return finish(frame, site);
    }

    boolean assign(Frame frame, int site, long value, long target, TadsObject receiver, int number) {
        if (receiver != shapes.nonObject && heap.isReadyToChange(receiver)) {
            shapes.put(receiver, number, value);
            return true;
        }
        stack.writeBack(frame, site);
        stack.push(value);
        general.setProperty(vm.program().propertyNumbers().propertyOf(number), target);
        return !frame.method.trapsHaveChanged;
    }

    /** The instruction has either finished or opened a frame. */
    private boolean finish(Frame frame, int site) {
        return stack.top == frame ? !frame.method.trapsHaveChanged : finishCall(frame, site);
    }

    private boolean finishCall(Frame frame, int site) {
        Frame callee = stack.top;
        CompiledCode code = callee.method.compiled;
        if (clock.tick()) {
            clock.poll();
        } else if (code != null && callee.depth <= DispatchLoop.DEEPEST_NESTING) {
            return loop.run(code, callee, site);
        }
        return loop.returnTo(frame) == Site.pc(site);
    }

    /** Gives the index of the next instruction, or -1 if the code must stop. */
    public int branch(Frame frame, int site) {
        handOver(frame, site, Site.instruction(frame, site));
        return loop.returnTo(frame);
    }

    /** Any instruction at all. There is no word on where it led, so the code cannot go on. */
    public boolean handOver(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        loop.execute(frame, instruction);
        return false;
    }

    public boolean throwTop(Frame frame, int site, long instruction) {
        stack.writeBack(frame, site);
        loop.throwTop();
        return false;
    }

    boolean poll(Frame frame, int site) {
        stack.writeBack(frame, site);
        clock.poll();
        return loop.returnTo(frame) == Site.pc(site);
    }

    boolean leave(Frame frame, int site) {
        stack.writeBack(frame, site);
        stack.leave(false);
        return false;
    }

    /** A frame's code has stopped. If other compiled code called it, the call is seen through to its end. */
    public boolean stopped(Frame frame, int callersSite) {
        return callersSite != CompiledCode.DISPATCHED
                && loop.returnTo(Objects.requireNonNull(frame.caller)) == Site.pc(callersSite);
    }
}
