package tadpole.vm.image;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The T3 dialect of UTF-8, in which each 16-bit unit is encoded by itself. The JDK's codec would join surrogate pairs
 * and replace lone ones, and both change a string's length.
 */
public final class Utf8 {
    private Utf8() {}

    public static String decode(byte[] bytes, int offset, int length) {
        int end = offset + length;
        int at = offset;
        while (at < end && bytes[at] >= 0) {
            at++;
        }
        if (at == end) {
            return new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
        }
        char[] chars = new char[length];
        int count = 0;
        for (at = offset; at < end; ) {
            int lead = bytes[at++] & 0xFF;
            int trailing = lead < 0xC0 ? 0 : lead < 0xE0 ? 1 : 2;
            int unit = trailing == 0 ? lead : lead & (0x3F >> trailing);
            for (; trailing > 0 && at < end; trailing--) {
                unit = unit << 6 | (bytes[at++] & 0x3F);
            }
            chars[count++] = (char) unit;
        }
        return new String(chars, 0, count);
    }

    public static byte[] encode(String text) {
        byte[] bytes = new byte[text.length() * 3];
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (unit < 0x80) {
                bytes[count++] = (byte) unit;
                continue;
            }
            if (unit < 0x800) {
                bytes[count++] = (byte) (0xC0 | unit >> 6);
            } else {
                bytes[count++] = (byte) (0xE0 | unit >> 12);
                bytes[count++] = (byte) (0x80 | (unit >> 6 & 0x3F));
            }
            bytes[count++] = (byte) (0x80 | (unit & 0x3F));
        }
        return Arrays.copyOf(bytes, count);
    }
}
