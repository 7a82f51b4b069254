package tadpole.vm.runtime.jvm;

import static tadpole.vm.runtime.jvm.Field.field;

import java.util.BitSet;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.FrameFastPaths;
import tadpole.vm.runtime.core.interpreter.OpRow;
import tadpole.vm.runtime.core.interpreter.Operand;
import tadpole.vm.runtime.core.interpreter.Site;
import tadpole.vm.runtime.jvm.Expression.Register;
import tadpole.vm.runtime.jvm.Expression.Slot;

/**
 * Where a frame's operands are, at the point that translation has reached. Each depth has a register, and an operand goes
 * to the VM's stack only when something else may need it: at a call, or where paths meet.
 */
final class Operands {
    static final Expression<Long> R0 = field(CallStack::result, Constant.STACK);
    static final Expression<Long> SELF = field(FrameFastPaths::self, Variable.FRAME);

    /** A register that holds no operand. */
    final Register scratch;

    private final CodeWriter out;
    private final int firstSlot;
    private final BitSet inRegister = new BitSet();
    private int depth;

    Operands(CodeWriter out, int firstSlot, Register scratch) {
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
    Slot nextSlot() {
        return new Slot(firstSlot + depth);
    }

    /** The {@link Site} that has all the operands, and {@code next} as its next instruction. */
    Expression<Integer> site(int next) {
        return siteWithout(0, next);
    }

    /** Likewise, without the top {@code count} operands. */
    Expression<Integer> siteWithout(int count, int next) {
        return Expression.integer(Site.of(next, firstSlot + depth - count));
    }

    void push(Expression<Long> value) {
        replace(depth++, value);
    }

    /** An operand, where it is now. The expression is good until the next push or call. */
    Expression<Long> peek(int distanceFromTop) {
        int at = depth - 1 - distanceFromTop;
        return inRegister.get(at) ? new Register(at) : new Slot(firstSlot + at);
    }

    /** The one value that an instruction stores, tests or returns. */
    Expression<Long> topOrR0(OpRow row) {
        return row.has(Operand.R0) ? R0 : peek(0);
    }

    void drop(int count) {
        depth -= count;
    }

    void swap(int firstDistance, int secondDistance) {
        out.store(scratch, peek(firstDistance));
        replace(depth - 1 - firstDistance, peek(secondDistance));
        replace(depth - 1 - secondDistance, scratch);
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
            out.store(new Slot(firstSlot + at), new Register(at));
        }
    }

    private void replace(int at, Expression<Long> value) {
        out.store(new Register(at), value);
        inRegister.set(at);
    }
}
