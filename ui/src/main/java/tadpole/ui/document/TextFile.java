package tadpole.ui.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tadpole.vm.compiler.source.SourceDecoder;

/** The contents of a file as text, and the way back to bytes that changes nothing but what was edited. Immutable. */
public final class TextFile {
    private static final String MARK = "\uFEFF";
    private static final Pattern DIRECTIVE = Pattern.compile("#charset[ \\t]*\"[^\"\\n]*\"");
    private static final Map<String, String> LINE_END_NAMES = Map.of("\n", "LF", "\r\n", "CRLF", "\r", "CR");

    private final byte[] bytes;
    private final Charset defaultCharset;
    private final boolean marked;
    private final SpelledText spelled;

    /** What new characters are written in. */
    private final Charset charset;

    /** {@code defaultCharset} is for a file with neither a byte-order mark nor a {@code #charset} directive. */
    public TextFile(byte[] bytes, Charset defaultCharset) {
        this.bytes = bytes.clone();
        this.defaultCharset = defaultCharset;
        Charset read = SourceDecoder.charsetOf(bytes, defaultCharset);
        byte[] mark = MARK.getBytes(read);
        marked = read.name().startsWith("UTF") && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
        spelled = SpelledText.decode(bytes, marked ? mark.length : 0, read);
        charset = read.equals(UTF_8) && !marked && !spelled.regularBeyondAscii() ? withoutEvidenceOfUtf8() : read;
    }

    /** The compiler reads these leniently as UTF-8, but the author's other tools would not. */
    private Charset withoutEvidenceOfUtf8() {
        Charset declared = SourceDecoder.declaredCharset(bytes);
        if (spelled.text().chars().allMatch(c -> c <= Byte.MAX_VALUE)) {
            return declared == null ? defaultCharset : declared;
        }
        return UTF_8.equals(declared) ? UTF_8 : SpelledText.LEGACY;
    }

    /** With every line end a single {@code \n}. */
    public String text() {
        return spelled.text();
    }

    boolean hasBytes(byte[] other) {
        return Arrays.equals(bytes, other);
    }

    /** Such as "UTF-8 with BOM, CRLF". */
    String format() {
        boolean mixed = spelled.spellings().keySet().stream().anyMatch(offset -> text().charAt(offset) == '\n');
        return charset.name()
                + (marked ? " with BOM, " : ", ")
                + (mixed ? "mixed line ends" : LINE_END_NAMES.getOrDefault(spelled.lineEnd(), "unusual line ends"));
    }

    /** The edit by which a text declares itself to be UTF-8. */
    public static TextEdit declareUtf8(String text) {
        Matcher old = DIRECTIVE.matcher(text);
        String directive = "#charset \"utf-8\"";
        return old.lookingAt() ? new TextEdit(0, old.end(), directive) : new TextEdit(0, 0, directive + "\n");
    }

    /** The file's bytes after an edit. An edit to the {@code #charset} directive converts the file. */
    public byte[] encode(String edited) throws UnwritableCharacter {
        if (edited.equals(text())) {
            return bytes.clone();
        }
        Charset target = charsetFor(edited);
        SortedMap<Integer, byte[]> spellings = spelled.spellingsIn(edited);
        if (!target.equals(charset)) {
            spellings.keySet().removeIf(offset -> edited.charAt(offset) != '\n');
        }
        byte[] encoded = write(edited, target, spellings);
        if (firstMisread(encoded, edited) < 0) {
            return encoded;
        }
        // Irregular spellings that an edit has brought together can read as something else, as CR before LF does.
        spellings.keySet().removeIf(offset -> touchesItsLike(edited, offset));
        encoded = write(edited, target, spellings);
        int misread = firstMisread(encoded, edited);
        if (misread >= 0) {
            throw UnwritableCharacter.at(edited, Math.min(misread, edited.length() - 1), target);
        }
        return encoded;
    }

    private static boolean touchesItsLike(String text, int offset) {
        return text.charAt(offset) != '\n' || text.startsWith("\n", offset - 1) || text.startsWith("\n", offset + 1);
    }

    private int firstMisread(byte[] encoded, String meant) {
        return Arrays.mismatch(SourceDecoder.decode(encoded, defaultCharset).toCharArray(), meant.toCharArray());
    }

    private Charset charsetFor(String edited) {
        Charset declared = SourceDecoder.declaredCharset(edited.getBytes(UTF_8));
        if (marked
                || charset.name().startsWith("UTF-16")
                || Objects.equals(declared, SourceDecoder.declaredCharset(bytes))) {
            return charset;
        }
        return declared == null ? defaultCharset : declared;
    }

    private byte[] write(String edited, Charset target, SortedMap<Integer, byte[]> spellings)
            throws UnwritableCharacter {
        var out = new ByteArrayOutputStream();
        out.writeBytes((marked ? MARK : "").getBytes(target));
        int position = 0;
        for (Map.Entry<Integer, byte[]> spelling : spellings.entrySet()) {
            out.writeBytes(regular(edited, position, spelling.getKey(), target));
            out.writeBytes(spelling.getValue());
            position = spelling.getKey() + 1;
        }
        out.writeBytes(regular(edited, position, edited.length(), target));
        return out.toByteArray();
    }

    private byte[] regular(String edited, int from, int to, Charset target) throws UnwritableCharacter {
        String run = edited.substring(from, to);
        CharsetEncoder encoder = target.newEncoder();
        if (!encoder.canEncode(run)) {
            int offset = 0;
            while (encoder.canEncode(Character.toString(run.codePointAt(offset)))) {
                offset = run.offsetByCodePoints(offset, 1);
            }
            throw UnwritableCharacter.at(edited, from + offset, target);
        }
        return run.replace("\n", spelled.lineEnd()).getBytes(target);
    }
}
