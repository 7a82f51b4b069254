package tadpole.vm.runtime.interpreter;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.collection.Sequence;
import tadpole.vm.runtime.heap.Heap;
import tadpole.vm.runtime.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The easy cases of operators, which neither fail nor allocate nor call. Each gives up on the rest. */
final class Shortcuts {
    /** In place of a value or an outcome: this takes the general path. */
    static final long UNKNOWN = Value.EMPTY;

    private Shortcuts() {}

    static boolean areIntegers(long left, long right) {
        return ((left ^ (long) Value.INTEGER << 32) | (right ^ (long) Value.INTEGER << 32)) >>> 32 == 0;
    }

    /** An exact result, if it and both operands are integers. */
    static long integer(long left, long right, long result) {
        return areIntegers(left, right) && result == (int) result ? Value.ofInt((int) result) : UNKNOWN;
    }

    static long sum(long left, long right) {
        return integer(left, right, (long) Value.payload(left) + Value.payload(right));
    }

    static long difference(long left, long right) {
        return integer(left, right, (long) Value.payload(left) - Value.payload(right));
    }

    static long arithmetic(int op, long left, long right) {
        int a = Value.payload(left);
        int b = Value.payload(right);
        return integer(
                left,
                right,
                switch (op) {
                    case Op.MULTIPLY -> (long) a * b;
                    case Op.DIVIDE -> b > 0 ? a / b : Long.MAX_VALUE;
                    case Op.MODULO -> b > 0 ? a % b : Long.MAX_VALUE;
                    case Op.AND -> a & b;
                    default -> a | b;
                });
    }

    /** How two integers compare, as one of {@link Op}'s outcomes. */
    static int order(long left, long right) {
        int a = Value.payload(left);
        int b = Value.payload(right);
        return a < b ? Op.LESS : a == b ? Op.SAME : Op.GREATER;
    }

    /** {@link Op#SAME}, {@link Op#LESS} if the values differ, or 0 if it takes their contents to tell. */
    static int equality(Heap heap, long left, long right) {
        if (left == right) {
            return Op.SAME;
        }
        boolean differ = right == Value.NIL
                || (Value.isObject(left)
                        ? heap.peek(left) instanceof TadsObject
                        : Value.tag(left) < Value.OBJECT && !(Value.isInt(left) && Value.isObject(right)));
        return differ ? Op.LESS : 0;
    }

    /** The list or vector that a value is. */
    static @Nullable Sequence sequence(Heap heap, long value) {
        return Value.isReference(value) && heap.peek(value) instanceof Sequence found ? found : null;
    }

    static long element(Heap heap, long container, long index) {
        Sequence sequence = sequence(heap, container);
        int position = Value.payload(index) - 1;
        return sequence != null && Value.isInt(index) && position >= 0 && position < sequence.size()
                ? sequence.get(position)
                : UNKNOWN;
    }
}
