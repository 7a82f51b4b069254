package tadpole.vm.runtime.intrinsics.bytes;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.CharsetNames;

/** The character sets by their TADS names, and how text is written in one that lacks some of its characters. */
public final class CharacterSets {
    /** For when the user names none: the same on every system. */
    public static final String DEFAULT_NAME = "utf-8";

    private static final char REPLACEMENT = 0xFFFD;

    private CharacterSets() {}

    /** Null if there is no such character set. */
    public static @Nullable Charset named(String name) {
        return CharsetNames.find(name);
    }

    /** A character that the set lacks becomes a look-alike, such as {@code (c)}, or else a question mark. */
    public static byte[] encode(String text, Charset charset) {
        return approximate(text, charset).getBytes(charset);
    }

    /** Malformed UTF-8 becomes question marks, and half of a 16-bit character at the end is dropped. */
    public static String decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, 0, bytes.length - bytes.length % unitSize(charset), charset);
        if (charset.equals(StandardCharsets.US_ASCII)) {
            // The reference's ASCII has no null character.
            return text.replace('\0', REPLACEMENT);
        } else if (text.indexOf(REPLACEMENT) < 0 || !charset.equals(StandardCharsets.UTF_8)) {
            return text;
        }
        CharBuffer marked = CharBuffer.allocate(bytes.length);
        charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith("?")
                .decode(ByteBuffer.wrap(bytes), marked, true);
        return marked.flip().toString();
    }

    /** The bytes in the shortest character. */
    public static int unitSize(Charset charset) {
        return charset.name().startsWith("UTF-16") ? 2 : 1;
    }

    /** The text with look-alikes in place of the characters that the set lacks. */
    public static String approximate(String text, Charset charset) {
        if (isUnicode(charset) || isAscii(text)) {
            return text;
        }
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String substitute = encoder.canEncode(c) ? null : LookAlikes.of(c, encoder);
            if (substitute == null) {
                result.append(c);
            } else {
                result.append(substitute);
            }
        }
        return result.toString();
    }

    /** Whether the set has each character of the text, or, unless {@code exactly}, a look-alike for it. */
    static boolean canEncode(String text, Charset charset, boolean exactly) {
        return isUnicode(charset) || charset.newEncoder().canEncode(exactly ? text : approximate(text, charset));
    }

    private static boolean isUnicode(Charset charset) {
        return charset.name().startsWith("UTF-");
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
