package tadpole.vm.runtime.interpreter;

import static tadpole.vm.runtime.interpreter.Shortcuts.UNKNOWN;

import tadpole.vm.runtime.Vm;
import tadpole.vm.runtime.collection.VectorObject;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/**
 * The operators and branches of {@link CompiledCode}, which calls these by name. Each takes the frame and a {@link Site},
 * then the operands that the code has held back. It tries the easy case; failing that, it writes the state back and does as
 * the interpreter does.
 *
 * <p>After that anything may have happened: an exception, or a debugger that has set a trap. So every result has a value
 * that tells the code to stop: false, {@link Shortcuts#UNKNOWN} or -1.
 */
final class CompiledSteps {
    private final Vm vm;
    private final Heap heap;
    private final CallStack stack;
    private final Clock clock;
    private final Operators operators;
    private final GeneralInstructions general;
    private final DispatchLoop loop;

    CompiledSteps(
            Vm vm, CallStack stack, Clock clock, Operators operators, GeneralInstructions general, DispatchLoop loop) {
        this.vm = vm;
        this.stack = stack;
        this.clock = clock;
        this.operators = operators;
        this.general = general;
        this.loop = loop;
        heap = vm.heap();
    }

    void writeBack(Frame frame, int site) {
        stack.writeBack(frame, site);
    }

    long contextPart(Frame frame, int site, int part) {
        frame.pc = Site.pc(site);
        return GeneralInstructions.contextPart(frame, part);
    }

    long not(Frame frame, int site, long value) {
        return Value.ofBoolean(!Value.isTruthy(value));
    }

    long boolize(Frame frame, int site, long value) {
        stack.writeBack(frame, site);
        return GeneralInstructions.logical(value);
    }

    long add(Frame frame, int site, long left, long right) {
        long result = Shortcuts.sum(left, right);
        return result != UNKNOWN ? result : operate(frame, site, Op.ADD, left, right, Value.NIL);
    }

    long subtract(Frame frame, int site, long left, long right) {
        long result = Shortcuts.difference(left, right);
        return result != UNKNOWN ? result : operate(frame, site, Op.SUBTRACT, left, right, Value.NIL);
    }

    long multiply(Frame frame, int site, long left, long right) {
        return arithmetic(frame, site, Op.MULTIPLY, left, right);
    }

    long divide(Frame frame, int site, long left, long right) {
        return arithmetic(frame, site, Op.DIVIDE, left, right);
    }

    long modulo(Frame frame, int site, long left, long right) {
        return arithmetic(frame, site, Op.MODULO, left, right);
    }

    long and(Frame frame, int site, long left, long right) {
        return arithmetic(frame, site, Op.AND, left, right);
    }

    long or(Frame frame, int site, long left, long right) {
        return arithmetic(frame, site, Op.OR, left, right);
    }

    private long arithmetic(Frame frame, int site, int op, long left, long right) {
        long result = Shortcuts.arithmetic(op, left, right);
        return result != UNKNOWN ? result : operate(frame, site, op, left, right, Value.NIL);
    }

    long index(Frame frame, int site, long container, long index) {
        long element = Shortcuts.element(heap, container, index);
        return element != UNKNOWN ? element : operate(frame, site, Op.INDEX, container, index, Value.NIL);
    }

    long setIndex(Frame frame, int site, long element, long container, long index) {
        boolean done = Value.isInt(index)
                && Shortcuts.sequence(heap, container) instanceof VectorObject vector
                && vector.trySet(heap, Value.payload(index) - 1, element);
        return done ? container : operate(frame, site, Op.SET_INDEX, container, index, element);
    }

    private long operate(Frame frame, int site, int op, long left, long right, long assigned) {
        stack.writeBack(frame, site);
        long result = operators.builtIn(op, left, right, assigned);
        if (result != Value.EMPTY) {
            return deliver(frame, result);
        }
        operators.startOverload(op, left, right, assigned);
        loop.tick();
        return loop.returnTo(frame) == Site.pc(site) ? stack.values[stack.size - 1] : UNKNOWN;
    }

    long equal(Frame frame, int site, long left, long right, int accepted) {
        int outcome = Shortcuts.equality(heap, left, right);
        return outcome != 0
                ? Value.ofBoolean((outcome & accepted) != 0)
                : deliver(frame, Value.ofBoolean(holds(frame, site, left, right)));
    }

    long compare(Frame frame, int site, long left, long right, int accepted) {
        return Shortcuts.areIntegers(left, right)
                ? Value.ofBoolean((Shortcuts.order(left, right) & accepted) != 0)
                : deliver(frame, Value.ofBoolean(holds(frame, site, left, right)));
    }

    private boolean holds(Frame frame, int site, long left, long right) {
        stack.writeBack(frame, site);
        return GeneralInstructions.holds(vm, Site.instruction(frame, site), left, right);
    }

    private long deliver(Frame frame, long result) {
        if (frame.method.hasTraps()) {
            stack.push(result);
            return UNKNOWN;
        }
        return result;
    }

    boolean setProperty(Frame frame, int site, long value, long target, int property) {
        return (Value.isObject(target)
                        && heap.peek(target) instanceof TadsObject object
                        && object.trySet(heap, property, value))
                || setAnyProperty(frame, site, value, target, property);
    }

    private boolean setAnyProperty(Frame frame, int site, long value, long target, int property) {
        stack.writeBack(frame, site);
        stack.push(value);
        general.setProperty(property, target);
        return !frame.method.hasTraps();
    }

    /** 1 to jump, 0 to go on. */
    int jumpEquals(Frame frame, int site, long left, long right, int accepted) {
        int outcome = Shortcuts.equality(heap, left, right);
        return outcome == 0 ? jump(frame, site, left, right) : (outcome & accepted) != 0 ? 1 : 0;
    }

    int jumpCompare(Frame frame, int site, long left, long right, int accepted) {
        if (Shortcuts.areIntegers(left, right)) {
            return (Shortcuts.order(left, right) & accepted) != 0 ? 1 : 0;
        }
        return jump(frame, site, left, right);
    }

    private int jump(Frame frame, int site, long left, long right) {
        boolean jumps = holds(frame, site, left, right);
        if (jumps) {
            frame.pc = Op.large(Site.instruction(frame, site));
        }
        return frame.method.hasTraps() ? -1 : jumps ? 1 : 0;
    }

    // These give the index of the next instruction.

    int switchOn(Frame frame, int site, long value) {
        SwitchTable table = frame.method.switches[Op.large(Site.instruction(frame, site))];
        int target = table.targetForPlain(value);
        if (target >= 0) {
            return target;
        }
        stack.writeBack(frame, site);
        frame.pc = table.targetFor(vm, value);
        return loop.returnTo(frame);
    }

    int next(Frame frame, int site) {
        stack.writeBack(frame, site);
        general.next(frame, Site.instruction(frame, site));
        return frame.method.hasTraps() ? -1 : frame.pc;
    }

    int returnFromSubroutine(Frame frame, int site) {
        stack.writeBack(frame, site);
        general.returnFromSubroutine(frame, Op.large(Site.instruction(frame, site)));
        if (!clock.tick()) {
            return frame.pc;
        }
        clock.poll();
        return loop.returnTo(frame);
    }

    boolean tick(Frame frame, int site) {
        return !clock.tick() || poll(frame, site);
    }

    private boolean poll(Frame frame, int site) {
        stack.writeBack(frame, site);
        clock.poll();
        return loop.returnTo(frame) == Site.pc(site);
    }
}
