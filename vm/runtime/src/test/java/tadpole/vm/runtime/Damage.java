package tadpole.vm.runtime;

import java.util.Arrays;
import java.util.Random;

/** The ways in which a file gets damaged: a cut, a flipped bit, a stray byte, a huge count. */
public final class Damage {
    /** How many files each test damages. A longer run takes {@code -Dtadpole.damagedFiles=10000}. */
    public static final int CASES = Integer.getInteger("tadpole.damagedFiles", 300);

    private static final byte[][] HUGE_COUNTS = {
        {-1, -1, -1, -1}, {-1, -1, -1, 0x7F}, {0, 0, 0, (byte) 0x80}, {-1, -1, -1, 1}, {-1, -1, 0x3F, 0}, {-1, -1}
    };

    private Damage() {}

    /** A damaged copy. */
    public static byte[] to(byte[] original, Random random) {
        byte[] bytes = original.clone();
        int at = random.nextInt(bytes.length - Integer.BYTES);
        switch (random.nextInt(7)) {
            case 0 -> {
                return Arrays.copyOf(bytes, at);
            }
            case 1, 2 -> {
                byte[] count = HUGE_COUNTS[random.nextInt(HUGE_COUNTS.length)];
                System.arraycopy(count, 0, bytes, at, count.length);
            }
            case 3, 4 -> bytes[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            default -> bytes[at] = (byte) random.nextInt(32);
        }
        return bytes;
    }
}
