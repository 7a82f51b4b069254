package tadpole.vm.runtime.interpreter;

import java.util.BitSet;
import org.objectweb.asm.Opcodes;

/**
 * Where a frame's operands are, at the point that translation has reached. Each depth has a register, and an operand goes
 * to the VM's stack only when something else may need it: at a call, or where paths meet.
 */
final class Operands {
    private final CodeWriter out;
    private final int firstSlot;
    private final BitSet inRegister = new BitSet();
    private int depth;

    Operands(CodeWriter out, int firstSlot) {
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

    /** Takes a value from the JVM's stack. */
    void push() {
        out.store(depth);
        inRegister.set(depth++);
    }

    /** Copies an operand to the JVM's stack. */
    void load(int distanceFromTop) {
        loadAt(depth - 1 - distanceFromTop);
    }

    /** Moves the top operands to the JVM's stack, deepest first. */
    void pop(int count) {
        drop(count);
        reload(count);
    }

    /** Loads again what the last {@link #pop} or {@link #drop} took. */
    void reload(int count) {
        for (int i = 0; i < count; i++) {
            loadAt(depth + i);
        }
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

    /** Writes all but the top {@code kept} operands to the VM's stack. */
    void spill(int kept) {
        for (int at = inRegister.nextSetBit(0); at >= 0 && at < depth - kept; at = inRegister.nextSetBit(at + 1)) {
            out.slot(firstSlot + at);
            out.load(at);
            out.instruction(Opcodes.LASTORE);
            inRegister.clear(at);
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
