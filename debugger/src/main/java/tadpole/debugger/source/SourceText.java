package tadpole.debugger.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a source file into text whose lines are numbered as the compiler numbers them. */
public final class SourceText {
    private static final Pattern CHARSET_DIRECTIVE = Pattern.compile("#charset[ \\t]+\"([^\"\\r\\n]+)\"");
    private static final int DIRECTIVE_REACH = 80;

    /** The compiler takes a carriage return and a line feed, in either order, as one line end. */
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n\\r|\\x{2028}");

    /** Far beyond any source file, and well within memory. */
    private static final long MAX_BYTES = 32L << 20;

    /** What most authors' editors wrote before UTF-8. It extends Latin-1 with curly quotes and dashes. */
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private static final Map<String, String> TADS_CHARSET_NAMES = Map.of(
            "mac", "x-MacRoman",
            "macce", "x-MacCentralEurope",
            "maccyr", "x-MacCyrillic",
            "macgreek", "x-MacGreek",
            "maciceland", "x-MacIceland",
            "mactur", "x-MacTurkish");

    private SourceText() {}

    /** Reads a file as {@link #decode} describes. */
    public static String read(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new IOException("it is too large to be a source file");
        }
        return decode(Files.readAllBytes(file));
    }

    /**
     * Decodes by the byte-order mark, else the {@code #charset} directive, else as UTF-8. No input is refused: a byte
     * that the character set does not allow is read as Windows-1252. Every line of the result ends in {@code \n}.
     */
    public static String decode(byte[] bytes) {
        String text = characters(bytes);
        return LINE_END.matcher(text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replaceAll("\n");
    }

    private static String characters(byte[] bytes) {
        // Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in any TADS source.
        if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        return decodeLeniently(bytes, declaredCharset(bytes));
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** The directive counts only as the very first bytes, so a UTF-8 byte-order mark overrides it. */
    private static Charset declaredCharset(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, DIRECTIVE_REACH), StandardCharsets.ISO_8859_1);
        Matcher directive = CHARSET_DIRECTIVE.matcher(head);
        if (!directive.lookingAt()) {
            return UTF_8;
        }
        String name = directive.group(1).toLowerCase(Locale.ROOT);
        try {
            Charset declared = Charset.forName(TADS_CHARSET_NAMES
                    .getOrDefault(name, name)
                    .replaceFirst("^iso-?(\\d)$", "iso-8859-$1")
                    .replaceFirst("^(?:win-?)?(125\\d)$", "windows-$1"));
            // Files that claim ASCII and hold more are nearly always UTF-8, and a wide set cannot have spelled this
            // line.
            boolean readsDirective = new String(bytes, 0, directive.end(), declared).equals(directive.group());
            return readsDirective && !declared.equals(StandardCharsets.US_ASCII) ? declared : UTF_8;
        } catch (IllegalArgumentException unknownName) {
            return UTF_8;
        }
    }

    private static String decodeLeniently(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) (bytes.length * Math.max(1, decoder.maxCharsPerByte())));
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, LEGACY));
        }
        return out.flip().toString();
    }
}
