package tadpole.vm.compiler.preprocess;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.TokenKind;
import tadpole.vm.image.Macro;

/** A macro and where it was defined. Modules share those that a header defines. */
final class MacroDefinition {
    private final Macro macro;
    private final SourceRange range;

    /** Most macros are never used. Threads that race to parse this get equal results. */
    private volatile @Nullable MacroBody body;

    MacroDefinition(Macro macro, SourceRange range) {
        this.macro = macro;
        this.range = range;
    }

    /** The macro that the operands of a {@code #define} describe, or null if they are malformed. */
    static @Nullable MacroDefinition parse(List<Lexeme> operands) {
        if (operands.isEmpty() || !operands.get(0).isName()) {
            return null;
        }
        boolean functionLike =
                is(operands, 1, TokenKind.LEFT_PAREN) && operands.get(1).space().isEmpty();
        Set<String> parameters = new LinkedHashSet<>();
        boolean varargs = false;
        int next = 1;
        if (functionLike) {
            next = 2;
            for (boolean more = !is(operands, next, TokenKind.RIGHT_PAREN); more; ) {
                if (next == operands.size()
                        || !operands.get(next).isName()
                        || !parameters.add(operands.get(next++).raw())) {
                    return null;
                }
                varargs = is(operands, next, TokenKind.ELLIPSIS);
                more = is(operands, next, TokenKind.COMMA);
                next += varargs || more ? 1 : 0;
            }
            if (!is(operands, next++, TokenKind.RIGHT_PAREN)) {
                return null;
            }
        }
        Lexeme name = operands.get(0);
        String expansion = Lexeme.spell(operands.subList(next, operands.size()));
        return new MacroDefinition(
                new Macro(name.raw(), functionLike, varargs, List.copyOf(parameters), expansion), name.range());
    }

    private static boolean is(List<Lexeme> lexemes, int index, TokenKind kind) {
        return index < lexemes.size() && lexemes.get(index).is(kind);
    }

    Macro macro() {
        return macro;
    }

    String name() {
        return macro.name();
    }

    SourceRange range() {
        return range;
    }

    /** The index of the parameter that takes the remaining arguments, or -1. */
    int varyingIndex() {
        return macro.varargs() ? macro.parameters().size() - 1 : -1;
    }

    MacroBody body() {
        MacroBody parsed = body;
        if (parsed == null) {
            parsed = MacroBody.parse(this, macro.expansion(), 0);
            body = parsed;
        }
        return parsed;
    }

    /** Whether the two differ at most in white space and in the names of their parameters. */
    boolean isEquivalentTo(MacroDefinition other) {
        return macro.functionLike() == other.macro.functionLike()
                && macro.varargs() == other.macro.varargs()
                && macro.parameters().size() == other.macro.parameters().size()
                && (macro.equals(other.macro) || spellings().equals(other.spellings()));
    }

    private List<String> spellings() {
        return Lexer.fragment(macro.expansion(), null).stream()
                .map(Lexeme::spelling)
                .map(word -> macro.parameters().contains(word)
                        ? " " + macro.parameters().indexOf(word)
                        : word)
                .toList();
    }
}
