package tadpole.ui.syntax;

/**
 * What a character typed at some place would be part of.
 *
 * @param strings how many strings are open there; those around an embedded expression count
 * @param quote the innermost one's, or a space
 */
public record Context(Kind kind, int strings, char quote, boolean inDirective) {
    /** An embedded expression is code. */
    public enum Kind {
        CODE,
        COMMENT,
        STRING,
        REGEX
    }
}
