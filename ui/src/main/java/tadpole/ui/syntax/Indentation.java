package tadpole.ui.syntax;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How TADS code is indented and commented out, line by line. */
public final class Indentation {
    private static final int WIDTH = 4;

    /** A line at the margin that begins an object, whose properties follow without a brace. */
    private static final Pattern OBJECT_HEAD =
            Pattern.compile("(?:\\+|modify\\s|(?:class\\s+|replace\\s+)?\\w+\\s*:)[^;{}]*");

    private Indentation() {}

    public static String of(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** How many columns a line is indented by. */
    public static int width(String line) {
        return of(line).chars().reduce(0, (column, each) -> column + (each == '\t' ? WIDTH - column % WIDTH : 1));
    }

    /** For the line that Enter begins. */
    public static String afterBreak(Colouring text, Position caret) {
        String line = text.text(caret.line());
        String indent = of(line.substring(0, caret.column()));
        String code = text.code(caret.line()).substring(0, caret.column()).stripTrailing();
        boolean opens = code.endsWith("{") || code.endsWith("[") || code.endsWith("(");
        boolean startsObject = OBJECT_HEAD.matcher(code).matches()
                && line.substring(caret.column()).isBlank()
                && (caret.line() == 0 || text.endsInCode(caret.line() - 1));
        return opens || startsObject ? indent + unit(indent) : indent;
    }

    /** For a line that holds just a closing bracket, or the semicolon that ends an object; otherwise nothing. */
    public static Optional<String> forCloser(Colouring text, int line) {
        String closer = text.text(line).strip();
        if (closer.length() != 1 || !"}]);".contains(closer) || !text.code(line).contains(closer)) {
            return Optional.empty();
        }
        var at = new Position(line, text.text(line).indexOf(closer));
        if (closer.equals(";")) {
            return Brackets.partner(text, at, '}').isPresent() ? Optional.empty() : Optional.of("");
        }
        return Brackets.partner(text, at, closer.charAt(0)).map(opener -> of(text.text(opener.line())));
    }

    /** What Tab types at a column. */
    public static String tab(String line, int column) {
        return line.startsWith("\t") ? "\t" : " ".repeat(WIDTH - column % WIDTH);
    }

    public static List<String> deeper(List<String> lines) {
        return lines.stream()
                .map(line -> line.isBlank() ? line : unit(line) + line)
                .toList();
    }

    public static List<String> shallower(List<String> lines) {
        return lines.stream()
                .map(line -> line.replaceFirst("^(?:\\t| {1," + WIDTH + "})", ""))
                .toList();
    }

    /** Takes the marker off the lines if all have it, and otherwise puts it on all. Blank lines stay as they are. */
    public static List<String> toggleComment(List<String> lines, String marker) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        if (filled.stream().allMatch(line -> line.stripLeading().startsWith(marker))) {
            return lines.stream()
                    .map(line -> line.replaceFirst(Pattern.quote(marker) + " ?", ""))
                    .toList();
        }
        int margin = filled.stream().mapToInt(line -> of(line).length()).min().orElse(0);
        return lines.stream()
                .map(line -> line.isBlank() ? line : line.substring(0, margin) + marker + " " + line.substring(margin))
                .toList();
    }

    private static String unit(String line) {
        return tab(line, 0);
    }
}
