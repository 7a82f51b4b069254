package tadpole.vm.make.incremental;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** 64-bit checksums. They guard against accident only, and a cryptographic hash is slow in a JVM that has just started. */
public final class Checksums {
    private Checksums() {}

    public static long of(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return of(bytes, bytes.length);
    }

    static long of(byte[] bytes, int length) {
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        high.update(bytes, 0, length);
        low.update(bytes, 0, length);
        return high.getValue() << Integer.SIZE | low.getValue();
    }

    /** Eight digits, for a file's name. */
    public static String shortName(String text) {
        return Long.toHexString(of(text) | Long.MIN_VALUE).substring(Long.BYTES);
    }
}
