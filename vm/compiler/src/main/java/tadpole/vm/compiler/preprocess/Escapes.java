package tadpole.vm.compiler.preprocess;

import org.jspecify.annotations.Nullable;

/** The backslash sequences of strings. */
final class Escapes {
    private static final char CAPITALIZE = 0x0F;
    private static final char LOWER_CASE = 0x0E;
    private static final char BLANK_LINE = 0x0B;
    private static final char QUOTED_SPACE = 0x15;
    private static final int LARGEST_BYTE = 0xFF;

    private Escapes() {}

    /** A sequence that means nothing stays as it is, backslash included. */
    static String decode(String raw) {
        int backslash = raw.indexOf('\\');
        if (backslash < 0) {
            return raw;
        }
        StringBuilder text = new StringBuilder(raw.length());
        int done = 0;
        while (backslash >= 0 && backslash + 1 < raw.length()) {
            text.append(raw, done, backslash);
            done = appendSequence(text, raw, backslash + 1);
            backslash = raw.indexOf('\\', done);
        }
        return text.append(raw, done, raw.length()).toString();
    }

    /** The first sequence that means nothing, or null. */
    static @Nullable String firstUnknown(String raw) {
        for (int at = raw.indexOf('\\'); at >= 0 && at + 1 < raw.length(); at = raw.indexOf('\\', at + 2)) {
            String sequence = raw.substring(at, raw.offsetByCodePoints(at, 2));
            if (decode(sequence).equals(sequence)) {
                return sequence;
            }
        }
        return null;
    }

    static int endOfSequence(String raw, int backslash) {
        return appendSequence(new StringBuilder(), raw, backslash + 1);
    }

    /** Returns where the sequence ends. */
    private static int appendSequence(StringBuilder text, String raw, int at) {
        char code = raw.charAt(at);
        if (code == 'u') {
            return appendCode(text, raw, at + 1, 16, 4, Character.MAX_VALUE);
        } else if (code == 'x') {
            return appendCode(text, raw, at + 1, 16, 2, LARGEST_BYTE);
        } else if (digit(code, 8) >= 0) {
            return appendCode(text, raw, at, 8, 3, LARGEST_BYTE);
        }
        switch (code) {
            case '\\', '<', '>', '"', '\'' -> text.append(code);
            case '^' -> text.append(CAPITALIZE);
            case 'v' -> text.append(LOWER_CASE);
            case 'b' -> text.append(BLANK_LINE);
            case ' ' -> text.append(QUOTED_SPACE);
            case 'n' -> text.append('\n');
            case 'r' -> text.append('\r');
            case 't' -> text.append('\t');
            default -> text.append('\\').append(code);
        }
        return at + 1;
    }

    private static int appendCode(StringBuilder text, String raw, int from, int radix, int mostDigits, int largest) {
        int value = 0;
        int end = from;
        for (; end < raw.length() && end - from < mostDigits; end++) {
            int digit = digit(raw.charAt(end), radix);
            if (digit < 0 || value * radix + digit > largest) {
                break;
            }
            value = value * radix + digit;
        }
        text.append((char) value);
        return end;
    }

    /** The value of an ASCII digit, or -1. */
    static int digit(char c, int radix) {
        return c <= 'f' ? Character.digit(c, radix) : -1;
    }

    /** Escapes backslashes and the given quote mark. */
    static String protect(String text, String quote) {
        return text.replace("\\", "\\\\").replace(quote, "\\" + quote);
    }
}
