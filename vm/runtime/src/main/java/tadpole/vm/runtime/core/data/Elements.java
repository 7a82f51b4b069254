package tadpole.vm.runtime.core.data;

import java.util.Arrays;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;

/** Arrays of elements, and the limits on their length. */
public final class Elements {
    public static final long[] NONE = {};

    /** Half a gigabyte: a longer one is surely a mistake, and better an error that the game can report. */
    public static final int MOST = 1 << 26;

    private static final int MOST_IN_A_FILE = 0xFFFF;

    private Elements() {}

    public static int checkLength(long length) {
        if (length > MOST) {
            throw new Fault(ErrorCode.OVERSIZED_LIST).explained("it would have " + length + " elements");
        }
        return (int) length;
    }

    /** Images and saved games count elements in 16 bits. */
    public static int checkStorable(int count) {
        if (count > MOST_IN_A_FILE) {
            throw new Fault(ErrorCode.OVERSIZED_LIST)
                    .explained("a file holds collections of up to " + MOST_IN_A_FILE + " elements, not " + count);
        }
        return count;
    }

    /** The first {@code size} elements, with {@code removed} of them replaced from {@code start} on. */
    public static long[] spliced(long[] elements, int size, int start, int removed, long[] inserted) {
        long[] result = new long[checkLength((long) size - removed + inserted.length)];
        System.arraycopy(elements, 0, result, 0, start);
        System.arraycopy(inserted, 0, result, start, inserted.length);
        System.arraycopy(elements, start + removed, result, start + inserted.length, size - start - removed);
        return result;
    }

    public static long[] trimmed(long[] elements, int size) {
        return size == elements.length ? elements : Arrays.copyOf(elements, size);
    }
}
