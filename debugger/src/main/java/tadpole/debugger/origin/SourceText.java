package tadpole.debugger.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tadpole.debugger.TextOrigins;

/** A source file reduced to its letters, in which a string is found however it was wrapped, escaped or joined. */
final class SourceText {
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:u(\\p{XDigit}{1,4})|x(\\p{XDigit}{1,2})|([0-7]{1,3})|.)");
    private static final Pattern OPENING = Pattern.compile("['\"]|>>");
    private static final Pattern CLOSING = Pattern.compile("['\"]|<<");

    private static final Pattern START_OF_LITERAL = Pattern.compile("'(?:[^\\s']+ )?$");

    private final String source;
    private final int[] lineStarts;
    private final String letters;

    /** Of each letter in the source. */
    private final int[] offsets;

    SourceText(String source) {
        this.source = source;
        lineStarts = IntStream.concat(
                        IntStream.of(0),
                        Pattern.compile("\\r\\n?|\\n").matcher(source).results().mapToInt(MatchResult::end))
                .toArray();
        String unescaped = ESCAPE.matcher(source).replaceAll(SourceText::unescaped);
        offsets = Letters.in(unescaped);
        letters = lettersOf(unescaped, offsets);
    }

    /** Of the same length, so that offsets stay as they are. */
    private static String unescaped(MatchResult escape) {
        String hexadecimal = escape.group(1) != null ? escape.group(1) : escape.group(2);
        int code = hexadecimal != null
                ? Integer.parseInt(hexadecimal, 16)
                : escape.group(3) != null ? Integer.parseInt(escape.group(3), 8) : ' ';
        return (TextOrigins.isLetter((char) code) ? (char) code : ' ') + " ".repeat(escape.end() - escape.start() - 1);
    }

    private static String lettersOf(String text, int[] offsets) {
        StringBuilder letters = new StringBuilder(offsets.length);
        Arrays.stream(offsets).forEach(offset -> letters.append(text.charAt(offset)));
        return letters.toString();
    }

    /** For each literal that begins within some lines and spells a string, the source offset of one of its characters. */
    List<Integer> find(String string, int character, int firstLine, int lastLine) {
        return find(string, character, firstLine, lastLine, true);
    }

    /** Like {@link #find}, for the start of a longer literal, perhaps after an article. */
    List<Integer> findPart(String string, int character, int firstLine, int lastLine) {
        return find(string, character, firstLine, lastLine, false);
    }

    private List<Integer> find(String string, int character, int firstLine, int lastLine, boolean isWhole) {
        int[] own = Letters.in(string);
        String sought = lettersOf(string, own);
        List<Integer> found = new ArrayList<>();
        if (sought.isEmpty() || firstLine > lineStarts.length) {
            return found;
        }
        int letter = Math.min(own.length - 1, countBelow(own, character));
        int end = lastLine < lineStarts.length ? countBelow(offsets, lineStarts[lastLine]) : offsets.length;
        for (int at = countBelow(offsets, lineStarts[firstLine - 1]); at < end; at++) {
            if (letters.startsWith(sought, at)
                    && (isWhole ? gapHas(at, OPENING) && gapHas(at + sought.length(), CLOSING) : followsQuote(at))) {
                found.add(offsets[at + letter]);
            }
        }
        return found;
    }

    /** Whether a letter is in the first or second word of a literal. */
    private boolean followsQuote(int letter) {
        return START_OF_LITERAL
                .matcher(source)
                .region(lineStarts[lineAt(offsets[letter]) - 1], offsets[letter])
                .find();
    }

    /** Looks between a letter and the one before. */
    private boolean gapHas(int letter, Pattern delimiter) {
        return delimiter
                .matcher(source)
                .region(
                        letter == 0 ? 0 : offsets[letter - 1],
                        letter < offsets.length ? offsets[letter] : source.length())
                .find();
    }

    private static int countBelow(int[] ascending, int limit) {
        int index = Arrays.binarySearch(ascending, limit);
        return index >= 0 ? index : -index - 1;
    }

    int lineAt(int offset) {
        return countBelow(lineStarts, offset + 1);
    }

    int columnAt(int offset) {
        return offset - lineStarts[lineAt(offset) - 1] + 1;
    }

    /** The first line, from one on, in which a pattern begins; 0 if there is none. */
    int lineMatching(Pattern pattern, int firstLine) {
        Matcher matcher = pattern.matcher(source);
        return firstLine <= lineStarts.length && matcher.find(lineStarts[firstLine - 1]) ? lineAt(matcher.start()) : 0;
    }
}
