package tadpole.vm.runtime.intrinsics.general;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import tadpole.vm.image.ByteReader;

/** A source of pseudo-random 32-bit numbers. */
interface Generator {
    int next();

    void seed(int number);

    void seed(byte[] bytes);

    /** All that decides the numbers to come, in the layout that other interpreters use. */
    byte[] state();

    /** Takes bytes as long as those of {@link #state}. */
    void restore(ByteReader state);

    /** A number from 0 up to but not including {@code range}, which is taken as unsigned. */
    default int below(int range) {
        return (int) ((Integer.toUnsignedLong(next()) * Integer.toUnsignedLong(range)) >>> Integer.SIZE);
    }

    /** The bytes as little-endian words, cut or padded with zeros to a count. */
    static int[] words(byte[] bytes, int count) {
        int[] words = new int[count];
        ByteBuffer.wrap(Arrays.copyOf(bytes, count * Integer.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer()
                .get(words);
        return words;
    }
}
