package tadpole.vm.runtime.intrinsics.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.intrinsics.bytes.CharacterSets;

/** Text files: lines in a character set, with any system's line endings. */
final class TextFormat {
    private TextFormat() {}

    static void write(FileCursor out, Charset charset, String text) {
        out.write(CharacterSets.encode(text.replace("\n", System.lineSeparator()), charset));
    }

    /** The next line, ending in {@code \n} if the file has an ending for it. Null at the end of the file. */
    static @Nullable String readLine(FileCursor in, Charset charset) {
        int unitSize = CharacterSets.unitSize(charset);
        boolean bigEndian = charset.equals(StandardCharsets.UTF_16BE);
        StringBuilder units = new StringBuilder();
        String separator = lineSeparatorUnits(charset);
        for (int unit; (unit = readUnit(in, unitSize, bigEndian)) != FileCursor.END; ) {
            if (unit == '\n' || unit == '\r') {
                long afterEnding = in.position();
                if (readUnit(in, unitSize, bigEndian) != (unit == '\r' ? '\n' : '\r')) {
                    in.seek(afterEnding);
                }
                return decode(units, charset) + '\n';
            }
            units.append((char) unit);
            int start = units.length() - separator.length();
            if (unit > 0x7F && !separator.isEmpty() && start >= 0 && units.indexOf(separator, start) >= 0) {
                return decode(units.delete(start, units.length()), charset) + '\n';
            }
        }
        return units.isEmpty() ? null : decode(units, charset);
    }

    /** Unicode's own line separator, as the bytes or 16-bit units of a character set that has it. */
    private static String lineSeparatorUnits(Charset charset) {
        if (charset.equals(StandardCharsets.UTF_8)) {
            return "\u00E2\u0080\u00A8";
        }
        return CharacterSets.unitSize(charset) == 2 ? "\u2028" : "";
    }

    private static String decode(StringBuilder units, Charset charset) {
        String line = units.toString();
        return CharacterSets.unitSize(charset) == 2
                ? line
                : CharacterSets.decode(line.getBytes(StandardCharsets.ISO_8859_1), charset);
    }

    private static int readUnit(FileCursor in, int size, boolean bigEndian) {
        int first = in.readByte();
        if (size == 1) {
            return first;
        }
        int second = in.readByte();
        return second == FileCursor.END ? second : bigEndian ? first << 8 | second : second << 8 | first;
    }
}
