package tadpole.vm.runtime.core.interpreter;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.code.Op;
import tadpole.vm.runtime.code.Outcome;
import tadpole.vm.runtime.core.data.IndexedIterator;
import tadpole.vm.runtime.core.data.ListObject;
import tadpole.vm.runtime.core.data.Sequence;
import tadpole.vm.runtime.core.data.StringObject;
import tadpole.vm.runtime.core.data.VectorObject;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The easy cases of operators, which neither fail nor call. Each gives up on the rest. */
public final class OperatorFastPaths {
    /** In place of a value: this takes the general path. */
    public static final long UNKNOWN = Value.EMPTY;

    /** In place of a value: an iterator is at its end. */
    public static final long NO_MORE = Value.PENDING;

    private OperatorFastPaths() {}

    public static boolean areIntegers(long left, long right) {
        return ((left ^ (long) Value.INTEGER << 32) | (right ^ (long) Value.INTEGER << 32)) >>> 32 == 0;
    }

    /** An exact result, if it and both operands are integers. */
    private static long integer(long left, long right, long result) {
        return areIntegers(left, right) && result == (int) result ? Value.ofInt((int) result) : UNKNOWN;
    }

    public static long sum(long left, long right) {
        return integer(left, right, (long) Value.payload(left) + Value.payload(right));
    }

    public static long difference(long left, long right) {
        return integer(left, right, (long) Value.payload(left) - Value.payload(right));
    }

    public static long product(long left, long right) {
        return integer(left, right, (long) Value.payload(left) * Value.payload(right));
    }

    public static long quotient(long left, long right) {
        return Value.payload(right) > 0 ? integer(left, right, Value.payload(left) / Value.payload(right)) : UNKNOWN;
    }

    public static long remainder(long left, long right) {
        return Value.payload(right) > 0 ? integer(left, right, Value.payload(left) % Value.payload(right)) : UNKNOWN;
    }

    public static long and(long left, long right) {
        return areIntegers(left, right) ? left & right : UNKNOWN;
    }

    public static long or(long left, long right) {
        return areIntegers(left, right) ? left | right : UNKNOWN;
    }

    public static long not(long value) {
        return Value.ofBoolean(!Value.isTruthy(value));
    }

    public static long logical(long value) {
        return Value.tag(value) <= Value.TRUE_TAG || Value.tag(value) == Value.ENUM
                ? Value.ofBoolean(Value.isTruthy(value))
                : UNKNOWN;
    }

    /** {@code accepted} has the outcomes that are true, as in {@link Op#COMPARE}. */
    public static long compare(int accepted, long left, long right) {
        int a = Value.payload(left);
        int b = Value.payload(right);
        int outcome = a < b ? Outcome.LESS : a == b ? Outcome.SAME : Outcome.GREATER;
        return areIntegers(left, right) ? Value.ofBoolean((outcome & accepted) != 0) : UNKNOWN;
    }

    public static long equal(Heap heap, int accepted, long left, long right) {
        if (left == right) {
            return Value.ofBoolean(accepted == Outcome.SAME);
        }
        return differ(heap, left, right) ? Value.ofBoolean(accepted != Outcome.SAME) : UNKNOWN;
    }

    /** For values whose bits differ. False if it takes their contents to tell. */
    public static boolean differ(Heap heap, long left, long right) {
        return right == Value.NIL
                || (Value.isObject(left)
                        ? heap.peek(left) instanceof TadsObject
                        : Value.tag(left) < Value.OBJECT && !(Value.isInt(left) && Value.isObject(right)));
    }

    private static @Nullable HeapObject object(Heap heap, long value) {
        return Value.isReference(value) ? heap.peek(value) : null;
    }

    /** The value of a property, if it is data. */
    static long data(Heap heap, long target, int property) {
        long value = object(heap, target) instanceof TadsObject object ? object.valueOf(heap, property) : UNKNOWN;
        return Value.isData(value) ? value : UNKNOWN;
    }

    /** Assigns a property that the object has already, if no one needs to know. */
    static boolean assign(Heap heap, long target, int property, long value) {
        if (object(heap, target) instanceof TadsObject object && heap.isReadyToChange(object)) {
            int slot = object.slotOf(property);
            if (slot >= 0) {
                object.putAt(slot, value);
                return true;
            }
        }
        return false;
    }

    public static long length(Heap heap, long value) {
        HeapObject object = object(heap, value);
        if (object instanceof Sequence sequence) {
            return Value.ofInt(sequence.size());
        }
        return object instanceof StringObject string ? Value.ofInt(string.text().length()) : UNKNOWN;
    }

    public static long element(Heap heap, long container, long index) {
        int position = Value.payload(index) - 1;
        return Value.isInt(index)
                        && object(heap, container) instanceof Sequence sequence
                        && position >= 0
                        && position < sequence.size()
                ? sequence.get(position)
                : UNKNOWN;
    }

    /** Gives the container. */
    public static long setElement(Heap heap, long element, long container, long index) {
        return Value.isInt(index)
                        && object(heap, container) instanceof VectorObject vector
                        && vector.trySet(heap, Value.payload(index) - 1, element)
                ? container
                : UNKNOWN;
    }

    public static long iterator(Heap heap, long collection) {
        return object(heap, collection) instanceof ListObject list ? heap.add(new IndexedIterator(list)) : UNKNOWN;
    }

    /** Advances the iterator of a list or vector. */
    public static long nextElement(Heap heap, long iterator) {
        if (Value.isObject(iterator) && heap.peek(iterator) instanceof IndexedIterator indexed) {
            return indexed.isAtEnd() ? NO_MORE : indexed.tryNext(heap);
        }
        return UNKNOWN;
    }
}
