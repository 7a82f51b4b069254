package tadpole.vm.compiler.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tadpole.vm.image.CharsetNames;

/** Turns the bytes of a source file into text whose lines all end in {@code \n}. No input is refused. */
public final class SourceDecoder {
    /** Far beyond any source file, and well within memory. Whoever reads a file should refuse a larger one. */
    public static final long MAX_BYTES = 32L << 20;

    private static final String DIRECTIVE = "#charset";
    private static final int DIRECTIVE_REACH = 80;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char LINE_SEPARATOR = 0x2028;
    private static final char REPLACEMENT = 0xFFFD;

    private SourceDecoder() {}

    /** As {@link #decode(byte[], Charset)}, with UTF-8 as the default. */
    public static String decode(byte[] bytes) {
        return decode(bytes, StandardCharsets.UTF_8);
    }

    /**
     * Decodes by the byte-order mark, else the {@code #charset} directive, else the default. A byte that the character
     * set does not allow is read as Windows-1252, which is what most authors' editors wrote before UTF-8.
     */
    public static String decode(byte[] bytes, Charset defaultCharset) {
        Charset charset = charsetOf(bytes, defaultCharset);
        String text = new String(bytes, charset);
        if (text.indexOf(REPLACEMENT) >= 0 && !charset.name().startsWith("UTF-16")) {
            text = decodeLeniently(bytes, charset);
        }
        return normalizeLineEnds(!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text);
    }

    /** The character set with a TADS name or, failing that, a Java one; null if there is none. */
    public static @Nullable Charset charsetNamed(String name) {
        Charset charset = CharsetNames.find(name);
        try {
            return charset != null ? charset : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    /** The character set in which {@link #decode(byte[], Charset)} reads these bytes. */
    public static Charset charsetOf(byte[] bytes, Charset defaultCharset) {
        String head = headOf(bytes);
        // Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in any TADS source.
        if (head.startsWith("\377\376") || head.indexOf(0) == 1) {
            return StandardCharsets.UTF_16LE;
        } else if (head.startsWith("\376\377") || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        } else if (head.startsWith("\357\273\277")) {
            return StandardCharsets.UTF_8;
        }
        Charset declared = declaredCharset(bytes);
        Charset charset = declared == null ? defaultCharset : declared;
        // Files that claim ASCII and hold more are nearly always UTF-8.
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }

    private static String headOf(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, DIRECTIVE_REACH), StandardCharsets.ISO_8859_1);
    }

    /** What the {@code #charset} directive at the start names; null if there is none that can be used. */
    public static @Nullable Charset declaredCharset(byte[] bytes) {
        String head = headOf(bytes);
        int open = head.indexOf('"');
        int close = head.indexOf('"', open + 1);
        if (!head.startsWith(DIRECTIVE)
                || close < 0
                || !head.substring(DIRECTIVE.length(), open).isBlank()) {
            return null;
        }
        Charset declared = charsetNamed(head.substring(open + 1, close));
        // A wide character set cannot have spelled the directive that names it.
        return declared != null && new String(bytes, 0, close, declared).startsWith(DIRECTIVE) ? declared : null;
    }

    private static String decodeLeniently(byte[] bytes, Charset charset) {
        Charset legacy = Charset.forName("windows-1252");
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(Math.max(1, decoder.maxCharsPerByte())));
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        return out.flip().toString();
    }

    /** As t3make has it, a carriage return and a line feed in either order are one line end. */
    public static String normalizeLineEnds(String text) {
        if (text.indexOf('\r') < 0) {
            return text.replace(LINE_SEPARATOR, '\n');
        }
        char[] chars = text.toCharArray();
        int length = 0;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '\r' || c == '\n') {
                i += i + 1 < chars.length && chars[i + 1] == (c == '\r' ? '\n' : '\r') ? 1 : 0;
            }
            chars[length++] = c == '\r' || c == LINE_SEPARATOR ? '\n' : c;
        }
        return new String(chars, 0, length);
    }
}
