package tadpole.ui.syntax;

import java.util.List;
import java.util.Optional;

/** Pairs the brackets of code, passing over those in strings and comments. */
public final class Brackets {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    /** Bounds the work for each move of the caret beside a bracket that has no partner. */
    private static final int MOST_LINES = 2000;

    private Brackets() {}

    /** The bracket just after the caret, or else just before it, and then its partner; or nothing. */
    public static List<Position> pairAt(Colouring text, Position caret) {
        String code = text.code(caret.line());
        for (int column = Math.min(caret.column(), code.length() - 1);
                column >= Math.max(0, caret.column() - 1);
                column--) {
            var bracket = new Position(caret.line(), column);
            Optional<Position> partner = partner(text, bracket, code.charAt(column));
            if (partner.isPresent()) {
                return List.of(bracket, partner.get());
            }
        }
        return List.of();
    }

    /** The partner that {@code bracket} would have if it stood at a position. */
    static Optional<Position> partner(Colouring text, Position from, char bracket) {
        int kind = Math.max(OPENERS.indexOf(bracket), CLOSERS.indexOf(bracket));
        if (kind < 0) {
            return Optional.empty();
        }
        int step = OPENERS.charAt(kind) == bracket ? 1 : -1;
        char wanted = (step > 0 ? CLOSERS : OPENERS).charAt(kind);
        int depth = 1;
        for (int line = from.line();
                line >= 0 && line < text.lineCount() && Math.abs(line - from.line()) < MOST_LINES;
                line += step) {
            String code = text.code(line);
            int start = line == from.line() ? from.column() + step : step > 0 ? 0 : code.length() - 1;
            for (int column = start; column >= 0 && column < code.length(); column += step) {
                depth += code.charAt(column) == bracket ? 1 : code.charAt(column) == wanted ? -1 : 0;
                if (depth == 0) {
                    return Optional.of(new Position(line, column));
                }
            }
        }
        return Optional.empty();
    }
}
