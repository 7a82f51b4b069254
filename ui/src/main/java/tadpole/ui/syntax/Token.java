package tadpole.ui.syntax;

/** A run of text of one kind, within one line. */
public record Token(TokenKind kind, String text) {}
