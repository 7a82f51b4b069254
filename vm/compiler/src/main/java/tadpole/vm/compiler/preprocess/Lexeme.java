package tadpole.vm.compiler.preprocess;

import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/**
 * A token as the preprocessor sees it, which includes how it was written.
 *
 * @param raw the spelling; for a string, what lies between the delimiters, on one line and with its escapes
 * @param quote the one or three quote marks of a string, otherwise empty
 * @param space the white space before it: exact in a directive, elsewhere at most one space
 */
record Lexeme(Role role, Token token, String raw, String quote, String space) implements Piece {
    enum Role {
        /** An identifier or keyword, either of which can be a macro. */
        NAME,
        /** A macro's name met inside its own expansion, which is never expanded again. */
        SPENT_NAME,
        /** A macro's varying parameter with its {@code #foreach} or similar operator and that operator's sections. */
        VARYING_OPERATOR,
        /** Not a token, and an error if it reaches the parser. The token's text is the message. */
        INVALID,
        OTHER
    }

    static Lexeme integer(int value, SourceRange range, String space) {
        String digits = Integer.toString(value);
        return new Lexeme(Role.OTHER, new Token(TokenKind.INTEGER, digits, range, value), digits, "", space);
    }

    static Lexeme invalid(String raw, String message, SourceRange range, String space) {
        return new Lexeme(Role.INVALID, new Token(TokenKind.IDENTIFIER, message, range), raw, "", space);
    }

    TokenKind kind() {
        return token.kind();
    }

    SourceRange range() {
        return token.range();
    }

    boolean is(TokenKind kind) {
        return token.kind() == kind;
    }

    boolean isName() {
        return role == Role.NAME;
    }

    /** Whether this is a string, a part of one or a regular expression. */
    boolean isQuoted() {
        return !quote.isEmpty();
    }

    boolean opensEmbedding() {
        return switch (kind()) {
            case SINGLE_STRING_START, SINGLE_STRING_MIDDLE, DOUBLE_STRING_START, DOUBLE_STRING_MIDDLE -> true;
            default -> false;
        };
    }

    boolean closesEmbedding() {
        return switch (kind()) {
            case SINGLE_STRING_MIDDLE, SINGLE_STRING_END, DOUBLE_STRING_MIDDLE, DOUBLE_STRING_END -> true;
            default -> false;
        };
    }

    String spelling() {
        if (!isQuoted()) {
            return raw;
        }
        String opening = is(TokenKind.REGEX) ? "R" + quote : quote;
        return (closesEmbedding() ? ">>" : opening) + raw + (opensEmbedding() ? "<<" : quote);
    }

    Lexeme at(SourceRange range) {
        return new Lexeme(role, new Token(token.kind(), token.text(), range, token.value()), raw, quote, space);
    }

    Lexeme after(String newSpace) {
        return newSpace.isEmpty() == space.isEmpty() ? this : new Lexeme(role, token, raw, quote, newSpace);
    }

    Lexeme spent() {
        return new Lexeme(Role.SPENT_NAME, token, raw, quote, space);
    }

    /** The source text of some lexemes, without the space before the first. */
    static String spell(List<Lexeme> lexemes) {
        StringBuilder text = new StringBuilder();
        for (Lexeme lexeme : lexemes) {
            text.append(text.isEmpty() ? "" : lexeme.space).append(lexeme.spelling());
        }
        return text.toString();
    }
}
