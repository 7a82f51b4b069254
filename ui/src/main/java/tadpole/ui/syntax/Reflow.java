package tadpole.ui.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Refills the lines of a string or of a comment's paragraph. In a string, a line break and the indentation after it
 * stand for one space, so only the one is ever exchanged for the other.
 */
public final class Reflow {
    private static final int WIDTH = 80;
    private static final Pattern GAP = Pattern.compile("[ \\t\\n]+");
    private static final Pattern SPACING_PRAGMA = Pattern.compile("\\s*#\\s*pragma\\s+newline_spacing.*");

    /** After {@code \n} the compiler keeps the next line's indentation. The others are the author's paragraphs. */
    private static final Pattern ENDS_LINE = Pattern.compile("(?is).*(?:\\\\[nb]|<\\.?p>|<br>)");

    private static final Pattern BEGINS_LINE = Pattern.compile("(?i)\\\\[nb]|<\\.?p>");
    private static final Pattern COMMENT_MARGIN = Pattern.compile("\\s*(?://+|/\\*+|\\*(?!/))?\\s*");

    /** A line that the library's style, or a list, keeps apart from the one before. */
    private static final Pattern ITEM = Pattern.compile("(?:[-.*]|\\d+\\.)\\s.*");

    private final Colouring text;

    /** What is to stand in place of the lines from {@code first} to {@code last}, which count from 0. */
    public record Lines(int first, int last, String text) {}

    private Reflow(Colouring text) {
        this.text = text;
    }

    /** Nothing, unless the caret is in or beside a comment, or a string that can safely be refilled. */
    public static Optional<Lines> at(Colouring text, Position caret) {
        var reflow = new Reflow(text);
        int length = text.text(caret.line()).length();
        return IntStream.concat(IntStream.rangeClosed(caret.column(), length), IntStream.range(0, caret.column()))
                .mapToObj(column -> new Position(caret.line(), column))
                .filter(at -> text.contextAt(at).strings() > 0)
                .findFirst()
                .map(reflow::string)
                .orElseGet(() -> reflow.comment(caret.line()));
    }

    private Optional<Lines> string(Position inside) {
        Position start = edge(inside, -1);
        Position end = edge(inside, 1);
        List<String> lines = lines(start.line(), end.line());
        boolean isUnclosed = text.contextAt(end).strings() > 0
                || lines.stream().anyMatch(line -> line.strip().matches("[;}]"));
        if (isUnclosed
                || text.contextAt(inside).inDirective()
                || lines(0, start.line()).stream().anyMatch(SPACING_PRAGMA.asMatchPredicate())) {
            return Optional.empty();
        }
        String whole = String.join("\n", lines);
        String indent = lines.stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .findFirst()
                .map(Indentation::of)
                .orElse(Indentation.of(whole)
                        + (whole.substring(0, start.column()).isBlank() ? "" : "    "));
        // A run of spaces prints as one, but a single-quoted string is a value, which the game may compare.
        boolean mayDropSpaces = whole.charAt(start.column()) == '"' && !whole.matches("(?is).*<pre.*");
        int limit = whole.length() - lines.get(lines.size() - 1).length() + end.column();
        List<String> words = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        int taken = 0;
        for (Matcher gap = GAP.matcher(whole).region(start.column(), limit); gap.find(); ) {
            Context context = text.contextAt(positionIn(whole, gap.start(), start.line()));
            if (context.kind() == Context.Kind.STRING
                    && context.strings() == 1
                    && whole.charAt(gap.start() - 1) != '\\') {
                words.add(whole.substring(taken, gap.start()));
                gaps.add(gap.group());
                taken = gap.end();
            }
        }
        words.add(whole.substring(taken));
        var filled = new StringBuilder(words.get(0));
        for (int i = 0; i < gaps.size(); i++) {
            String word = words.get(i + 1);
            String spaces = spacesOf(gaps.get(i), mayDropSpaces);
            if (isFixed(words.get(i), gaps.get(i), word)) {
                filled.append(gaps.get(i));
            } else if (fits(filled, spaces + word) || word.matches("(?s)[;}]|#.*")) {
                filled.append(spaces);
            } else {
                filled.append(mayDropSpaces ? "" : spaces.substring(1))
                        .append('\n')
                        .append(indent);
            }
            filled.append(word);
        }
        return Optional.of(new Lines(start.line(), end.line(), filled.toString()));
    }

    private static boolean isFixed(String before, String gap, String after) {
        int breaks = (int) gap.chars().filter(each -> each == '\n').count();
        if (breaks == 0) {
            return gap.contains("\t") || before.endsWith("\\n");
        }
        return breaks > 1
                || gap.lastIndexOf('\t', gap.indexOf('\n')) >= 0
                || ENDS_LINE.matcher(before).matches()
                || BEGINS_LINE.matcher(after).lookingAt();
    }

    private static String spacesOf(String gap, boolean mayDropSpaces) {
        int lineEnd = gap.indexOf('\n');
        return lineEnd < 0 ? gap : mayDropSpaces ? " " : " ".repeat(lineEnd + 1);
    }

    private static boolean fits(StringBuilder filled, String more) {
        String line = filled.substring(filled.lastIndexOf("\n") + 1);
        int extra = Indentation.width(line) - Indentation.of(line).length();
        return line.length() + extra + (more + "\n").indexOf('\n') <= WIDTH;
    }

    private static Position positionIn(String whole, int offset, int firstLine) {
        int breaks =
                (int) whole.chars().limit(offset).filter(each -> each == '\n').count();
        return new Position(firstLine + breaks, offset - whole.lastIndexOf('\n', offset - 1) - 1);
    }

    /** The nearest place in one direction that is outside every string, or else the end of the text. */
    private Position edge(Position from, int step) {
        Position at = from;
        while (text.contextAt(at).strings() > 0) {
            int column = at.column() + step;
            int line = at.line() + step;
            if (column >= 0 && column <= text.text(at.line()).length()) {
                at = new Position(at.line(), column);
            } else if (line >= 0 && line < text.lineCount()) {
                at = new Position(line, step > 0 ? 0 : text.text(line).length());
            } else {
                break;
            }
        }
        return at;
    }

    private Optional<Lines> comment(int line) {
        if (!isProse(line)) {
            return Optional.empty();
        }
        int first = line;
        while (first > 0 && joins(first - 1)) {
            first--;
        }
        int last = line;
        while (last + 1 < text.lineCount() && joins(last)) {
            last++;
        }
        String margin = marginOf(first);
        String next = last > first ? marginOf(first + 1) : margin.replace("/*", " *");
        var filled = new StringBuilder(margin);
        String space = "";
        for (int each = first; each <= last; each++) {
            for (String word : Arrays.asList(GAP.split(proseOf(each)))) {
                // These would end the comment, or carry it on, if they came to a line's edge.
                boolean mustStay = word.startsWith("/")
                        || word.startsWith("*")
                        || filled.toString().endsWith("\\");
                filled.append(space.isEmpty() || mustStay || fits(filled, " " + word) ? space : "\n" + next);
                filled.append(word);
                space = " ";
            }
        }
        return Optional.of(new Lines(first, last, filled.toString()));
    }

    private boolean joins(int line) {
        boolean slashes = marginOf(line).contains("//");
        return isProse(line)
                && isProse(line + 1)
                && !ITEM.matcher(proseOf(line + 1)).matches()
                && (text.endsInCode(line) ? slashes && marginOf(line).equals(marginOf(line + 1)) : !slashes);
    }

    /** Whether a line holds words of a comment and nothing else. Lines that {@code #if 0} leaves out are not that. */
    private boolean isProse(int line) {
        String written = text.text(line).strip();
        boolean isComment = written.startsWith("//") || written.startsWith("/*") || text.beginsInComment(line);
        return isComment
                && text.tokens(line).stream()
                        .allMatch(token -> token.kind() == TokenKind.COMMENT
                                || token.text().isBlank())
                && proseOf(line).chars().anyMatch(Character::isLetterOrDigit);
    }

    private String marginOf(int line) {
        Matcher margin = COMMENT_MARGIN.matcher(text.text(line));
        return margin.lookingAt() ? margin.group() : "";
    }

    private String proseOf(int line) {
        return text.text(line).substring(marginOf(line).length()).strip();
    }

    private List<String> lines(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(text::text).toList();
    }
}
