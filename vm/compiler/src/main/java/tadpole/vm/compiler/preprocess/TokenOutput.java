package tadpole.vm.compiler.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Gathers tokens for the parser. */
final class TokenOutput implements Output {
    final List<Token> tokens = new ArrayList<>();
    final NavigableMap<Integer, Boolean> sourceTextGroups = new TreeMap<>();

    private final Diagnostics diagnostics;

    TokenOutput(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    @Override
    public void add(Lexeme lexeme) {
        if (lexeme.role() != Lexeme.Role.INVALID) {
            tokens.add(lexeme.token());
            if (diagnostics.isPedantic() && lexeme.isQuoted() && !lexeme.is(TokenKind.REGEX)) {
                checkEscapes(lexeme);
            }
            return;
        }
        diagnostics.error(lexeme.range(), lexeme.token().text());
        if (!lexeme.raw().isEmpty() && Cursor.isDigit(lexeme.raw().charAt(0))) {
            // Leaving a malformed number out would cost the author a second, misleading error.
            tokens.add(Lexeme.integer(0, lexeme.range(), "").token());
        }
    }

    private void checkEscapes(Lexeme string) {
        String unknown = Escapes.firstUnknown(string.raw());
        if (unknown != null) {
            diagnostics.warning(
                    DiagnosticKind.UNKNOWN_ESCAPE,
                    string.range(),
                    "'" + unknown + "' has no special meaning, so the backslash stays in the string");
        }
    }

    @Override
    public void sourceTextGroup(boolean on) {
        sourceTextGroups.put(tokens.size(), on);
    }

    /** Adds the end of the file, placed just after the module's last token. */
    void finish(SourceText module) {
        SourceRange last = tokens.isEmpty()
                ? new SourceRange(module, 1, 1, 0)
                : tokens.get(tokens.size() - 1).range();
        SourceRange end = new SourceRange(last.source(), last.line(), last.column() + last.length(), 0);
        tokens.add(new Token(TokenKind.END_OF_FILE, "", end));
    }
}
