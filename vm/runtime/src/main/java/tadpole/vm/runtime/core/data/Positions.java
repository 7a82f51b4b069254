package tadpole.vm.runtime.core.data;

import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.Value;

/** Turns the program's indexes, which count from 1 or back from the end, into Java's. */
public final class Positions {
    private Positions() {}

    /** For the index operator, which does not count from the end. */
    public static int existing(int index, int size) {
        if (index < 1 || index > size) {
            throw Fault.indexOutOfRange(index, size);
        }
        return index - 1;
    }

    /** An element that must exist; -1 is the last. */
    public static int element(int index, int size) {
        if (index == 0 || index > size || index < -size) {
            throw Fault.indexOutOfRange(index, size);
        }
        return index < 0 ? size + index : index - 1;
    }

    /** The last element of a range, which may not lie before the first. */
    public static int rangeEnd(int index, int start, int size) {
        int end = element(index, size);
        if (end < start) {
            throw new Fault(ErrorCode.NO_SUCH_ELEMENT).explained("the range ends before it starts");
        }
        return end;
    }

    /** The gap before an element; 0 is the one after the last. Unchecked. */
    public static int gap(int index, int size) {
        return index <= 0 ? size + index : index - 1;
    }

    public static int checkedGap(int index, int size) {
        int gap = gap(index, size);
        if (gap < 0 || gap > size) {
            throw Fault.indexOutOfRange(index, size);
        }
        return gap;
    }

    /** Where a run of elements starts: never before the first, but perhaps beyond the last. */
    public static int start(int index, int size) {
        return Math.max(0, index < 0 ? size + index : index - 1);
    }

    public static int clamp(int number, int most) {
        return Math.max(0, Math.min(number, most));
    }

    /** The program's index for one of Java's; nil for -1. */
    public static long toValue(int position) {
        return position < 0 ? Value.NIL : Value.ofInt(position + 1);
    }
}
