package tadpole.vm.compiler.token;

import tadpole.vm.compiler.source.SourceRange;

/**
 * One token, after preprocessing.
 *
 * @param text for a string, a part of one or a regular expression, its characters without delimiters and with escapes
 *     decoded; for a {@link TokenKind#BIG_INTEGER}, its decimal digits; for anything else, its spelling
 * @param value the value of an {@link TokenKind#INTEGER}, otherwise 0
 */
public record Token(TokenKind kind, String text, SourceRange range, int value) {
    public Token(TokenKind kind, String text, SourceRange range) {
        this(kind, text, range, 0);
    }

    public boolean is(TokenKind other) {
        return kind == other;
    }

    /** Whether this is the given identifier, for words that are special only in context, such as {@code in}. */
    public boolean isWord(String word) {
        return kind == TokenKind.IDENTIFIER && text.equals(word);
    }

    /** How a diagnostic names this token. */
    public String describe() {
        return switch (kind) {
            case IDENTIFIER, INTEGER, BIG_INTEGER, FLOAT -> "'" + text + "'";
            default -> kind.describe();
        };
    }
}
