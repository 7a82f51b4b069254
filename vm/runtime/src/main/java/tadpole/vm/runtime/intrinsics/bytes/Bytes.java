package tadpole.vm.runtime.intrinsics.bytes;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import tadpole.vm.runtime.value.ErrorCode;
import tadpole.vm.runtime.value.Fault;
import tadpole.vm.runtime.value.GameFailure;

/** Small operations on plain arrays of bytes. */
public final class Bytes {
    static final byte[] NONE = {};

    private Bytes() {}

    /** A copy, cut or padded with zeros. The game chooses the length, so one that cannot be had is its error. */
    static byte[] resized(byte[] bytes, long length) {
        try {
            return Arrays.copyOf(bytes, (int) Math.min(length, Integer.MAX_VALUE));
        } catch (OutOfMemoryError e) {
            throw new Fault(ErrorCode.HEAP_FULL).explained("there is no room for " + length + " bytes");
        }
    }

    /** One byte for each character, which has to fit. */
    static byte[] ofCharacterCodes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                throw new Fault(ErrorCode.NUMBER_TOO_LARGE)
                        .explained("the character " + text.charAt(i) + " does not fit in a byte");
            }
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String asCharacterCodes(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** The unsigned integer in up to eight bytes. */
    static long integerAt(byte[] bytes, int start, int size, boolean bigEndian) {
        long number = 0;
        for (int i = 0; i < size; i++) {
            number = number << 8 | (bytes[start + (bigEndian ? i : size - 1 - i)] & 0xFF);
        }
        return number;
    }

    static long signExtended(long number, int size) {
        int unused = Long.SIZE - 8 * size;
        return number << unused >> unused;
    }

    /** The low bytes of an integer. */
    static byte[] ofInteger(long number, int size, boolean bigEndian) {
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[bigEndian ? size - 1 - i : i] = (byte) (number >> (8 * i));
        }
        return bytes;
    }

    public static MessageDigest digester(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new GameFailure("the game needs " + algorithm + ", which this Java installation lacks", e);
        }
    }

    public static String digestText(String algorithm, byte[] bytes) {
        MessageDigest digester = digester(algorithm);
        digester.update(bytes);
        return digestText(digester);
    }

    /** Finishes a digest, and spells it in hexadecimal. */
    public static String digestText(MessageDigest digester) {
        return HexFormat.of().withUpperCase().formatHex(digester.digest());
    }
}
