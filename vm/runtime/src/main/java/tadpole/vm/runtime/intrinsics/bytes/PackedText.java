package tadpole.vm.runtime.intrinsics.bytes;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** The packed forms of strings: the codes {@code a A b u U w W h H}. */
final class PackedText {
    private PackedText() {}

    private static boolean isHex(PackItem item) {
        return item.code == 'h' || item.code == 'H';
    }

    private static boolean isUtf8(PackItem item) {
        return item.code == 'u' || item.code == 'U';
    }

    private static char padding(PackItem item) {
        return item.code == 'A' || item.code == 'U' || item.code == 'W' ? ' ' : '\0';
    }

    /** The bytes that a count stands for. */
    static int byteLength(PackItem item, int count) {
        long length = item.alternate ? count : isHex(item) ? (count + 1L) / 2 : (long) count * item.size();
        return (int) Math.min(length, Integer.MAX_VALUE);
    }

    /** The count that a prefix stores for a text, whose packed form is {@code bytes}. */
    static int countOf(PackItem item, String text, byte[] bytes) {
        return item.alternate || isUtf8(item) ? bytes.length : text.length();
    }

    static byte[] encode(PackItem item, String text) {
        if (isHex(item)) {
            return ofHexDigits(text, item.code == 'H');
        } else if (isUtf8(item)) {
            return text.getBytes(StandardCharsets.UTF_8);
        } else if (item.code == 'b' && !item.truncates) {
            return Bytes.ofCharacterCodes(text);
        }
        int size = item.size();
        byte[] bytes = new byte[text.length() * size];
        for (int i = 0; i < text.length(); i++) {
            char character = size == 1 && text.charAt(i) > 0xFF && !item.truncates ? '?' : text.charAt(i);
            for (int part = 0; part < size; part++) {
                bytes[i * size + (item.isBigEndian() ? size - 1 - part : part)] = (byte) (character >> (8 * part));
            }
        }
        return bytes;
    }

    /** Anything but a digit counts as zero. */
    static byte[] ofHexDigits(String digits, boolean highFirst) {
        byte[] bytes = new byte[(digits.length() + 1) / 2];
        for (int i = 0; i < digits.length(); i++) {
            int digit = HexFormat.isHexDigit(digits.charAt(i)) ? HexFormat.fromHexDigit(digits.charAt(i)) : 0;
            bytes[i / 2] = (byte) (bytes[i / 2] | digit << ((i % 2 == 0) == highFirst ? 4 : 0));
        }
        return bytes;
    }

    /** Cuts to a length, between characters, and pads unless the length is only a limit. */
    static byte[] fit(PackItem item, byte[] bytes, int length) {
        int kept = Math.min(bytes.length, length - length % item.size());
        while (isUtf8(item) && kept < bytes.length && (bytes[kept] & 0xC0) == 0x80) {
            kept--;
        }
        byte[] fitted = Bytes.resized(bytes, item.open ? kept : length);
        byte[] pad = Bytes.ofInteger(padding(item), item.size(), item.isBigEndian());
        for (int i = kept; i < fitted.length; i++) {
            fitted[i] = pad[i % pad.length];
        }
        return fitted;
    }

    /** Leaves out padding, and whatever follows a terminator. {@code count} limits hexadecimal digits. */
    static String decode(PackItem item, byte[] bytes, int count) {
        if (isHex(item)) {
            String digits = hexDigits(bytes, item.code == 'H');
            return item.alternate ? digits : digits.substring(0, Math.min(count, digits.length()));
        }
        String text = characters(item, bytes);
        int end = item.terminated && text.indexOf('\0') >= 0 ? text.indexOf('\0') : text.length();
        while (end > 0 && text.charAt(end - 1) == padding(item)) {
            end--;
        }
        return text.substring(0, end);
    }

    static String characters(PackItem item, byte[] bytes) {
        if (isUtf8(item)) {
            return CharacterSets.decode(bytes, StandardCharsets.UTF_8);
        }
        char[] characters = new char[bytes.length / item.size()];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = (char) Bytes.integerAt(bytes, i * item.size(), item.size(), item.isBigEndian());
        }
        return new String(characters);
    }

    private static String hexDigits(byte[] bytes, boolean highFirst) {
        byte[] ordered = Arrays.copyOf(bytes, bytes.length);
        for (int i = 0; !highFirst && i < ordered.length; i++) {
            ordered[i] = (byte) (ordered[i] << 4 | (ordered[i] & 0xF0) >> 4);
        }
        return HexFormat.of().withUpperCase().formatHex(ordered);
    }
}
