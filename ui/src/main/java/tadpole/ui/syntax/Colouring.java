package tadpole.ui.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a text that is being edited. A line is tokenized again only when it is asked for, and only if it or
 * what is open before it has changed; until then it gives the same list. Lines count from 0. Not thread-safe.
 */
public final class Colouring {
    private final List<Line> lines = new ArrayList<>();

    /** How many lines from the top are known to be up to date. */
    private int settled;

    private static final class Line {
        final String text;

        @Nullable
        LineState before;

        LineState after = LineState.START;
        List<Token> tokens = List.of();

        Line(String text) {
            this.text = text;
        }
    }

    public Colouring(String text) {
        replace(0, 0, List.of(text.split("\n", -1)));
    }

    /** Puts new lines in place of {@code count} old ones. */
    public void replace(int first, int count, List<String> texts) {
        lines.subList(first, first + count).clear();
        lines.addAll(first, texts.stream().map(Line::new).toList());
        settled = Math.min(settled, first);
    }

    public int lineCount() {
        return lines.size();
    }

    public String text(int line) {
        return lines.get(line).text;
    }

    public List<Token> tokens(int line) {
        for (; settled <= line; settled++) {
            Line next = lines.get(settled);
            LineState before = settled == 0 ? LineState.START : lines.get(settled - 1).after;
            if (!before.equals(next.before)) {
                var highlighter = new Highlighter(next.text, before);
                next.before = before;
                next.after = highlighter.scan();
                next.tokens = highlighter.tokens();
            }
        }
        return lines.get(line).tokens;
    }

    /** The line with spaces in place of its comments and the text of its strings. */
    public String code(int line) {
        var code = new StringBuilder();
        for (Token token : tokens(line)) {
            boolean isCode =
                    switch (token.kind()) {
                        case PLAIN, KEYWORD, NUMBER, DIRECTIVE -> true;
                        default -> false;
                    };
            code.append(isCode ? token.text() : " ".repeat(token.text().length()));
        }
        return code.toString();
    }

    /** Whether a line ends outside every string, comment and directive. */
    public boolean endsInCode(int line) {
        tokens(line);
        return lines.get(line).after.equals(LineState.START);
    }

    public Context contextAt(Position at) {
        return new Highlighter(text(at.line()).substring(0, at.column()), stateBefore(at.line())).scanBeginning();
    }

    boolean beginsInComment(int line) {
        return stateBefore(line).inComment();
    }

    private LineState stateBefore(int line) {
        tokens(line);
        return line == 0 ? LineState.START : lines.get(line - 1).after;
    }
}
