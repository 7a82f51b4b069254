package tadpole.vm.compiler.preprocess;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.token.TokenKind;

/** Where a macro expander gets what it is to expand. */
interface LexemeSource {
    /** Null at the end. */
    @Nullable
    Lexeme next();

    /** Whether the very next thing is a {@code (}. */
    boolean atLeftParenthesis();

    /** The lexemes of a list. */
    final class Listed implements LexemeSource {
        private final List<Lexeme> lexemes;
        private int next;

        Listed(List<Lexeme> lexemes) {
            this.lexemes = lexemes;
        }

        boolean isExhausted() {
            return next == lexemes.size();
        }

        @Override
        public @Nullable Lexeme next() {
            return isExhausted() ? null : lexemes.get(next++);
        }

        @Override
        public boolean atLeftParenthesis() {
            return !isExhausted() && lexemes.get(next).is(TokenKind.LEFT_PAREN);
        }
    }
}
