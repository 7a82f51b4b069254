package tadpole.vm.compiler.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.MacroOrigin;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.TokenKind;
import tadpole.vm.image.Macro;

/** Expands macros by the rules of ANSI C: arguments first, then the replacement again, but no macro within itself. */
final class MacroExpander {
    private record Replacement(String macroName, LexemeSource.Listed lexemes) {}

    private final LexemeSource source;
    private final MacroTable macros;
    private final Budget budget;
    private final Diagnostics diagnostics;
    private final ArrayDeque<Replacement> replacements = new ArrayDeque<>(4);

    /** The macros whose replacements are being read, here or by the expanders that this one works for. */
    private final Set<String> active;

    private final int outerDepth;

    /** Whether {@code defined} is an operator, as it is in {@code #if}. */
    private final boolean inCondition;

    MacroExpander(LexemeSource source, MacroTable macros, Budget budget, Diagnostics diagnostics) {
        this.source = source;
        this.macros = macros;
        this.budget = budget;
        this.diagnostics = diagnostics;
        this.active = new HashSet<>();
        this.outerDepth = 0;
        this.inCondition = false;
    }

    private MacroExpander(LexemeSource source, MacroExpander outer, boolean inCondition) {
        this.inCondition = inCondition;
        this.source = source;
        this.macros = outer.macros;
        this.budget = outer.budget;
        this.diagnostics = outer.diagnostics;
        this.active = outer.active;
        this.outerDepth = outer.depth() + 1;
    }

    private int depth() {
        return outerDepth + replacements.size();
    }

    /** Expands a list on its own, with nothing after it. */
    List<Lexeme> expandAll(List<Lexeme> lexemes) {
        return expandAll(lexemes, inCondition);
    }

    /** As {@link #expandAll(List)}, and replaces each use of {@code defined} with 1 or 0. */
    List<Lexeme> expandCondition(List<Lexeme> lexemes) {
        return expandAll(lexemes, true);
    }

    boolean isDefinedOperator(Lexeme lexeme) {
        return inCondition && lexeme.token().isWord("defined");
    }

    private List<Lexeme> expandAll(List<Lexeme> lexemes, boolean condition) {
        MacroExpander inner = new MacroExpander(new LexemeSource.Listed(lexemes), this, condition);
        List<Lexeme> expanded = new ArrayList<>(lexemes.size());
        for (Lexeme lexeme = inner.next(); lexeme != null; lexeme = inner.next()) {
            expanded.add(lexeme);
        }
        return expanded;
    }

    /** The next lexeme that is not a macro; null at the end of the source. */
    @Nullable
    Lexeme next() {
        while (true) {
            Lexeme lexeme = nextUnexpanded();
            if (lexeme == null || !lexeme.isName()) {
                return lexeme;
            } else if (isDefinedOperator(lexeme)) {
                return answerDefined(lexeme);
            }
            MacroDefinition definition = macros.find(lexeme.raw());
            if (definition == null) {
                return lexeme.raw().charAt(0) == '_' ? expandPlace(lexeme) : lexeme;
            } else if (active.contains(lexeme.raw())) {
                return lexeme.spent();
            } else if (definition.macro().functionLike() && !currentSource().atLeftParenthesis()) {
                return lexeme;
            }
            replace(lexeme, definition);
        }
    }

    private Lexeme answerDefined(Lexeme operator) {
        Lexeme name = nextUnexpanded();
        if (name != null && name.is(TokenKind.LEFT_PAREN)) {
            Lexeme enclosed = nextUnexpanded();
            Lexeme close = nextUnexpanded();
            name = close != null && close.is(TokenKind.RIGHT_PAREN) ? enclosed : null;
        }
        boolean named = name != null && (name.isName() || name.role() == Lexeme.Role.SPENT_NAME);
        if (!named) {
            diagnostics.error(operator.range(), "expected a macro's name, as in defined(NAME)");
        }
        return Lexeme.integer(name != null && macros.isDefined(name.raw()) ? 1 : 0, operator.range(), operator.space());
    }

    private static Lexeme expandPlace(Lexeme name) {
        SourceRange range = name.range();
        return switch (name.raw()) {
            case MacroTable.LINE -> Lexeme.integer(range.line(), range, name.space());
            case MacroTable.FILE ->
                Substitution.plainString(range.source().shortName(), "'", range).after(name.space());
            default -> name;
        };
    }

    private @Nullable Lexeme nextUnexpanded() {
        return currentSource().next();
    }

    /** A replacement is dropped only when more is wanted, so that its macro is still active for its last token. */
    private LexemeSource currentSource() {
        for (Replacement top = replacements.peek(); top != null; top = replacements.peek()) {
            if (!top.lexemes().isExhausted()) {
                return top.lexemes();
            }
            active.remove(replacements.pop().macroName());
        }
        return source;
    }

    private void replace(Lexeme name, MacroDefinition definition) {
        SourceRange use = name.range();
        if (depth() >= Budget.MAX_MACRO_DEPTH) {
            throw budget.exceeded(use, "macros are nested more than " + Budget.MAX_MACRO_DEPTH + " deep");
        }
        Call call = definition.macro().functionLike() ? readArguments(name, definition) : new Call(Arguments.NONE, use);
        if (call == null) {
            return;
        }
        MacroOrigin origin = new MacroOrigin(definition.name(), definition.range(), use.macro());
        int moreLines = use.to(call.end()).moreLines();
        SourceRange range = new SourceRange(use.source(), use.line(), use.column(), use.length(), origin, moreLines);
        List<Lexeme> lexemes = new Substitution(this, budget, definition.varyingIndex(), call.arguments(), range)
                .apply(definition.body(), name.space());
        budget.spend(lexemes.size(), range);
        replacements.push(new Replacement(definition.name(), new LexemeSource.Listed(lexemes)));
        active.add(definition.name());
    }

    private record Call(Arguments arguments, SourceRange end) {}

    private @Nullable Call readArguments(Lexeme name, MacroDefinition definition) {
        nextUnexpanded();
        List<Lexeme> all = new ArrayList<>();
        int depth = 0;
        for (Lexeme lexeme = nextUnexpanded(); lexeme != null; lexeme = nextUnexpanded()) {
            if (lexeme.is(TokenKind.LEFT_PAREN)) {
                depth++;
            } else if (lexeme.is(TokenKind.RIGHT_PAREN) && depth-- == 0) {
                Arguments arguments = Arguments.split(all);
                checkCount(name, definition.macro(), arguments);
                return new Call(arguments, lexeme.range());
            }
            all.add(lexeme.isName() && active.contains(lexeme.raw()) ? lexeme.spent() : lexeme);
        }
        diagnostics.error(name.range(), "the arguments of macro '" + name.raw() + "' have no closing ')'");
        return null;
    }

    private void checkCount(Lexeme name, Macro macro, Arguments arguments) {
        int fixed = macro.parameters().size() - (macro.varargs() ? 1 : 0);
        boolean tooMany = !macro.varargs() && arguments.count() > fixed;
        if (tooMany || arguments.each().size() < fixed) {
            String message = "macro '" + macro.name() + "' takes " + (macro.varargs() ? "at least " : "") + fixed
                    + (fixed == 1 ? " argument" : " arguments") + ", not " + arguments.count();
            if (tooMany) {
                diagnostics.error(name.range(), message);
            } else {
                diagnostics.warning(DiagnosticKind.FEW_MACRO_ARGUMENTS, name.range(), message);
            }
        }
    }
}
