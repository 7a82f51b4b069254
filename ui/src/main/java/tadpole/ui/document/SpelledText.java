package tadpole.ui.document;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Decoded text that remembers how the file spelled whatever would not be written back in the same way.
 *
 * @param text with every line end a single {@code \n}
 * @param lineEnd the commonest one
 * @param spellings by offset in the text, the bytes of each other line end and of each character that is irregular
 * @param regularBeyondAscii whether any character beyond ASCII was properly encoded
 */
record SpelledText(String text, String lineEnd, SortedMap<Integer, byte[]> spellings, boolean regularBeyondAscii) {
    static final Charset LEGACY = Charset.forName("windows-1252");

    private static final char LINE_SEPARATOR = 0x2028;
    private static final char REPLACEMENT = 0xFFFD;

    /** Gives the same text as the compiler reads, which takes a stray byte as Windows-1252. */
    static SpelledText decode(byte[] bytes, int start, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer out = CharBuffer.allocate(2);
        var raw = new StringBuilder();
        Map<Integer, byte[]> irregular = new HashMap<>();
        boolean beyondAscii = false;
        while (in.hasRemaining()) {
            int from = in.position();
            CoderResult result = decoder.decode(in, out.clear().limit(1), true);
            if (out.position() == 0 && result.isOverflow()) {
                result = decoder.decode(in, out.limit(2), true);
            }
            if (out.position() == 0 && result.isError()) {
                boolean wide = charset.name().startsWith("UTF-16");
                byte[] stray = new byte[wide ? result.length() : 1];
                in.get(stray);
                irregular.put(raw.length(), stray);
                raw.append(wide ? REPLACEMENT : new String(stray, LEGACY).charAt(0));
            } else if (out.position() > 0 && out.get(0) > Byte.MAX_VALUE) {
                beyondAscii = true;
                String character = out.flip().toString();
                byte[] spelling = Arrays.copyOfRange(bytes, from, in.position());
                if (character.length() == 1 && !Arrays.equals(spelling, character.getBytes(charset))) {
                    irregular.put(raw.length(), spelling);
                }
                raw.append(character);
            } else {
                raw.append(out.array(), 0, out.position());
            }
        }
        return joinLineEnds(raw.toString(), irregular, charset, beyondAscii);
    }

    private static SpelledText joinLineEnds(
            String raw, Map<Integer, byte[]> irregular, Charset charset, boolean beyondAscii) {
        var text = new StringBuilder(raw.length());
        SortedMap<Integer, byte[]> spellings = new TreeMap<>();
        Map<String, List<Integer>> lineEnds = new LinkedHashMap<>();
        int position = 0;
        while (position < raw.length()) {
            int length = lineEndAt(raw, position);
            if (length > 0) {
                lineEnds.computeIfAbsent(raw.substring(position, position + length), end -> new ArrayList<>())
                        .add(text.length());
            } else if (!irregular.isEmpty() && irregular.containsKey(position)) {
                spellings.put(text.length(), irregular.get(position));
            }
            text.append(length > 0 ? '\n' : raw.charAt(position));
            position += Math.max(1, length);
        }
        String usual = lineEnds.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .map(Map.Entry::getKey)
                .orElse(System.lineSeparator());
        lineEnds.remove(usual);
        lineEnds.forEach((end, offsets) -> offsets.forEach(offset -> spellings.put(offset, end.getBytes(charset))));
        return new SpelledText(text.toString(), usual, spellings, beyondAscii);
    }

    /** The compiler pairs CR and LF in either order. Where that leaves one over, LF and then CR LF is what was meant. */
    private static int lineEndAt(String raw, int start) {
        char first = raw.charAt(start);
        if (first != '\n') {
            return raw.startsWith("\r\n", start) ? 2 : first == '\r' || first == LINE_SEPARATOR ? 1 : 0;
        }
        int end = start;
        while (raw.startsWith("\n\r", end)) {
            end += 2;
        }
        return raw.startsWith("\n", end) ? 1 : 2;
    }

    /** The spellings, by their offsets in an edited text. */
    SortedMap<Integer, byte[]> spellingsIn(String edited) {
        SortedMap<Integer, byte[]> moved = new TreeMap<>();
        if (spellings.isEmpty()) {
            return moved;
        }
        int position = 0;
        int shift = 0;
        for (TextEdit edit : TextDiff.between(text, edited)) {
            move(position, edit.start(), shift, moved);
            carryOver(edit, edit.start() + shift, moved);
            shift += edit.text().length() - (edit.end() - edit.start());
            position = edit.end();
        }
        move(position, text.length(), shift, moved);
        return moved;
    }

    private void move(int from, int to, int shift, Map<Integer, byte[]> moved) {
        spellings.subMap(from, to).forEach((offset, bytes) -> moved.put(offset + shift, bytes));
    }

    /** Within changed lines, the n-th of each character keeps the spelling of the n-th before. */
    private void carryOver(TextEdit edit, int newStart, Map<Integer, byte[]> moved) {
        Map<Character, Integer> searchFrom = new HashMap<>();
        for (int old = edit.start(); old < edit.end(); old++) {
            char character = text.charAt(old);
            int match = edit.text().indexOf(character, searchFrom.getOrDefault(character, 0));
            searchFrom.put(character, match < 0 ? edit.text().length() : match + 1);
            byte[] spelling = spellings.get(old);
            if (match >= 0 && spelling != null) {
                moved.put(newStart + match, spelling);
            }
        }
    }
}
