package tadpole.vm.runtime.core.interpreter;

import java.util.BitSet;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Where a frame's operands are, at the point that translation has reached. Each depth has a register, and an operand goes
 * to the VM's stack only when something else may need it: at a call, or where paths meet.
 */
final class Operands {
    /** A register that holds no operand. */
    final int scratch;

    private final CodeWriter out;
    private final int firstSlot;
    private final BitSet inRegister = new BitSet();
    private int depth;

    Operands(CodeWriter out, int firstSlot, int scratch) {
        this.scratch = scratch;
        this.out = out;
        this.firstSlot = firstSlot;
    }

    /** Goes on with this many operands, which are all on the VM's stack. */
    void reset(int newDepth) {
        depth = newDepth;
        inRegister.clear();
    }

    /** The slot above the top operand. */
    int nextSlot() {
        return firstSlot + depth;
    }

    /** The {@link Site} that has all the operands, and {@code next} as its next instruction. */
    int site(int next) {
        return Site.of(next, nextSlot());
    }

    /** Takes a value from the JVM's stack. */
    void push() {
        out.store(depth);
        inRegister.set(depth++);
    }

    /** Copies an operand to the JVM's stack. */
    void load(int distanceFromTop) {
        loadAt(depth - 1 - distanceFromTop);
    }

    /** Copies the top operands to the JVM's stack, deepest first. */
    void loadTop(int count) {
        for (int distance = count - 1; distance >= 0; distance--) {
            load(distance);
        }
    }

    void pop(int count) {
        loadTop(count);
        drop(count);
    }

    void popOrLoadResult(boolean pop) {
        if (pop) {
            pop(1);
        } else {
            out.loadResult();
        }
    }

    /**
     * Takes a result from the JVM's stack, in place of the top operands. If it is {@link OperatorFastPaths#UNKNOWN}, a slow step
     * replaces them on the VM's stack.
     */
    void replaceUnlessUnknown(int count, Runnable slowStep) {
        Label known = new Label();
        out.store(scratch);
        out.load(scratch);
        out.jump(Opcodes.IFNE, OperatorFastPaths.UNKNOWN, known);
        copyToStack();
        slowStep.run();
        out.stopUnlessTrue();
        drop(count);
        out.loadSlot(nextSlot());
        out.store(scratch);
        out.mark(known);
        out.load(scratch);
        push();
    }

    void drop(int count) {
        depth -= count;
    }

    void swap(int firstDistance, int secondDistance) {
        load(firstDistance);
        load(secondDistance);
        replace(depth - 1 - firstDistance);
        replace(depth - 1 - secondDistance);
    }

    /** Moves all but the top {@code kept} operands to the VM's stack. */
    void spill(int kept) {
        write(depth - kept);
        inRegister.clear(0, depth - kept);
    }

    /** For a side path: writes all operands to the VM's stack, and leaves them in their registers too. */
    void copyToStack() {
        write(depth);
    }

    private void write(int end) {
        for (int at = inRegister.nextSetBit(0); at >= 0 && at < end; at = inRegister.nextSetBit(at + 1)) {
            out.slot(firstSlot + at);
            out.load(at);
            out.instruction(Opcodes.LASTORE);
        }
    }

    private void replace(int at) {
        out.store(at);
        inRegister.set(at);
    }

    private void loadAt(int at) {
        if (inRegister.get(at)) {
            out.load(at);
        } else {
            out.loadSlot(firstSlot + at);
        }
    }
}
