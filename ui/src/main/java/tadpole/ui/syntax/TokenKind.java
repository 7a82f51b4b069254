package tadpole.ui.syntax;

/** The kinds of source text that are coloured differently. */
public enum TokenKind {
    PLAIN,
    KEYWORD,
    NUMBER,
    COMMENT,
    DIRECTIVE,
    /** A single-quoted string, which is a value. */
    STRING,
    /** A double-quoted string, which prints itself. */
    DISPLAY_STRING,
    ESCAPE,
    /** The brackets of an embedded expression, and the words that have a meaning only there. */
    EMBEDDING
}
