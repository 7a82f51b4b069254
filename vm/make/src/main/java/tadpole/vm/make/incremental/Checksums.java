package tadpole.vm.make.incremental;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** Of the contents, since a file can change and keep its size and time. 0 if it is no file, or cannot be read. */
    public static long ofFile(Path file) {
        if (!Files.isRegularFile(file)) {
            return 0;
        }
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        byte[] chunk = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
                high.update(chunk, 0, count);
                low.update(chunk, 0, count);
            }
        } catch (IOException unreadable) {
            return 0;
        }
        return high.getValue() << Integer.SIZE | low.getValue();
    }

    /** Eight digits, for a file's name. */
    public static String shortName(String text) {
        return Long.toHexString(of(text) | Long.MIN_VALUE).substring(Long.BYTES);
    }
}
