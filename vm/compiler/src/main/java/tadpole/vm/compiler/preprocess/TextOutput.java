package tadpole.vm.compiler.preprocess;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.token.TokenKind;

/** Writes tokens back as source text that compiles to the same program, with the same line numbers. */
final class TextOutput implements Output {
    /** A longer gap is bridged with {@code #line}. */
    private static final int MAX_BLANK_LINES = 8;

    private final StringBuilder text = new StringBuilder("#charset \"utf-8\"\n");
    private @Nullable Lexeme previous;
    private @Nullable SourceText file;
    private int line;
    private int openEmbeddings;

    @Override
    public void add(Lexeme lexeme) {
        boolean startsLine = openEmbeddings == 0 && moveTo(lexeme.range());
        if (!startsLine && previous != null && needsSpace(previous, lexeme)) {
            text.append(' ');
        }
        text.append(lexeme.spelling());
        openEmbeddings += (lexeme.opensEmbedding() ? 1 : 0) - (lexeme.closesEmbedding() ? 1 : 0);
        previous = lexeme;
    }

    /** Whether a new line was begun. */
    private boolean moveTo(SourceRange range) {
        int gap = range.line() - line;
        if (range.source() != file || gap > MAX_BLANK_LINES) {
            endLine();
            text.append("#line " + range.line() + " \"" + Escapes.protect(range.file(), "\"") + "\"\n");
        } else if (gap > 0) {
            text.append("\n".repeat(gap));
        } else {
            return false;
        }
        file = range.source();
        line = range.line();
        text.append(" ".repeat(Math.max(0, range.column() - 1)));
        return true;
    }

    /** Tokens that only a macro has brought together must not run into one. */
    private static boolean needsSpace(Lexeme left, Lexeme right) {
        if (left.opensEmbedding() || !right.space().isEmpty()) {
            return !right.space().isEmpty();
        } else if (right.closesEmbedding()) {
            return left.raw().endsWith(">") && !left.isQuoted();
        } else if (left.isQuoted() || right.isQuoted()) {
            return left.isQuoted() ? right.isQuoted() : left.raw().equals("R") || right.is(TokenKind.REGEX);
        }
        List<Lexeme> joined = Lexer.fragment(left.raw() + right.raw(), null);
        return joined.size() != 2 || !joined.get(0).raw().equals(left.raw());
    }

    @Override
    public void sourceTextGroup(boolean on) {
        endLine();
        text.append("#pragma sourceTextGroup(").append(on ? "on" : "off").append(")\n");
        file = null;
    }

    private void endLine() {
        if (text.charAt(text.length() - 1) != '\n') {
            text.append('\n');
        }
    }

    String finish() {
        endLine();
        return text.toString();
    }
}
