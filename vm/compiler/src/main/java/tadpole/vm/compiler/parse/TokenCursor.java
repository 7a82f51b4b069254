package tadpole.vm.compiler.parse;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.syntax.Name;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** The parser's place among the tokens, and its way to report what it finds there. */
final class TokenCursor {
    private final Token[] tokens;
    private final Diagnostics diagnostics;
    private int position;
    private int lastErrorPosition = -1;

    TokenCursor(List<Token> source, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        int count = source.size();
        if (count > 0 && source.get(count - 1).is(TokenKind.END_OF_FILE)) {
            tokens = source.toArray(new Token[0]);
        } else {
            tokens = source.toArray(new Token[count + 1]);
            tokens[count] =
                    new Token(TokenKind.END_OF_FILE, "", count > 0 ? tokens[count - 1].range() : SourceRange.NONE);
        }
    }

    int position() {
        return position;
    }

    void moveTo(int index) {
        position = index;
    }

    Token peek() {
        return tokens[position];
    }

    /** The token so many places on, or back. The first and last tokens stand for all beyond them. */
    Token peek(int offset) {
        return tokens[Math.max(0, Math.min(position + offset, tokens.length - 1))];
    }

    TokenKind kind() {
        return tokens[position].kind();
    }

    boolean at(TokenKind kind) {
        return tokens[position].kind() == kind;
    }

    boolean atEnd() {
        return at(TokenKind.END_OF_FILE);
    }

    /** Whether the current token is the first on its line. */
    boolean startsLine() {
        return position == 0 || !onSameLine(peek(-1), peek());
    }

    static boolean onSameLine(Token first, Token second) {
        return first.range().line() == second.range().line()
                && first.range().file().equals(second.range().file());
    }

    Token next() {
        Token token = tokens[position];
        if (token.kind() != TokenKind.END_OF_FILE) {
            position++;
        }
        return token;
    }

    boolean accept(TokenKind kind) {
        boolean found = at(kind);
        if (found) {
            next();
        }
        return found;
    }

    boolean acceptWord(String word) {
        boolean found = peek().isWord(word);
        if (found) {
            next();
        }
        return found;
    }

    /** @param purpose completes "expected ')' ...", as in "after the condition" */
    Token expect(TokenKind kind, String purpose) {
        if (!at(kind)) {
            throw expected(kind.describe() + " " + purpose);
        }
        return next();
    }

    /** Takes the bracket that closes {@code open}. */
    void close(TokenKind kind, Token open) {
        if (!accept(kind)) {
            throw expected(kind.describe() + " to close the " + open.describe() + lineOf(open));
        }
    }

    /** Names a token's line, unless it is the current one. */
    String lineOf(Token token) {
        return onSameLine(token, peek()) ? "" : " on line " + token.range().line();
    }

    /** Takes a semicolon. If one is missing at the end of a line, the parse goes on as though it were there. */
    void semicolon(String purpose) {
        if (accept(TokenKind.SEMICOLON)) {
            return;
        }
        if (at(TokenKind.RIGHT_PAREN) || at(TokenKind.RIGHT_BRACKET)) {
            throw fail("this " + peek().describe() + " closes nothing; remove it, or add the one that opens it");
        }
        String wanted = "';' " + purpose + lineOf(peek(-1));
        if (!startsLine() && !at(TokenKind.RIGHT_BRACE)) {
            throw expected(wanted);
        }
        missingSemicolon("expected " + wanted + ", but found " + peek().describe());
    }

    Name name(String what) {
        if (kind().isKeyword()) {
            throw fail("expected " + what + ", but " + peek().describe() + " is a reserved word");
        }
        if (!at(TokenKind.IDENTIFIER)) {
            throw expected(what);
        }
        Token token = next();
        return new Name(token.text(), token.range());
    }

    /** One or more names, with commas between. */
    List<Name> names(String what) {
        List<Name> names = new ArrayList<>();
        do {
            names.add(name(what));
        } while (accept(TokenKind.COMMA));
        return names;
    }

    /** The text from {@code start} to the last token taken. */
    SourceRange since(SourceRange start) {
        return start.to(peek(-1).range());
    }

    SourceRange since(Token start) {
        return since(start.range());
    }

    /** Puts another token at an offset from the current one, and returns the one that was there. */
    Token replace(int offset, Token token) {
        Token old = tokens[position + offset];
        tokens[position + offset] = token;
        return old;
    }

    SyntaxError expected(String what) {
        return fail("expected " + what + ", but found " + peek().describe());
    }

    /** Reports an error at the current token, for the caller to throw. */
    SyntaxError fail(String message) {
        error((atEnd() ? peek(-1) : peek()).range(), message);
        return new SyntaxError();
    }

    /** Reports an error, unless the parser has not moved on since the last: that would be an echo of it. */
    void error(SourceRange range, String message) {
        error(DiagnosticKind.OTHER, range, message);
    }

    /** Reports a semicolon that belongs just before the current token. */
    void missingSemicolon(String message) {
        error(
                atEnd() ? DiagnosticKind.SEMICOLON_AFTER : DiagnosticKind.SEMICOLON_BEFORE,
                (atEnd() ? peek(-1) : peek()).range(),
                message);
    }

    private void error(DiagnosticKind kind, SourceRange range, String message) {
        if (position > lastErrorPosition) {
            diagnostics.add(new Diagnostic(Severity.ERROR, range, message, kind));
            lastErrorPosition = position;
        }
    }

    void warning(DiagnosticKind kind, SourceRange range, String message) {
        diagnostics.warning(kind, range, message);
    }
}
