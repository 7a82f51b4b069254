package tadpole.vm.compiler.preprocess;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Builds the replacement for one use of a macro, which is then scanned for further macros. */
final class Substitution {
    /** Stands for the whole varying list, as opposed to one of its arguments within {@code #foreach}. */
    private static final int WHOLE_LIST = -1;

    private final MacroExpander expander;
    private final Budget budget;
    private final int varying;
    private final Arguments arguments;
    private final SourceRange range;
    private final List<Lexeme> result = new ArrayList<>();

    /** Whether the last part was {@code ##} and the one before it produced something. */
    private boolean pasting;

    private boolean lastWasEmpty = true;

    /** @param range what the macro's own tokens are to have as their place */
    Substitution(MacroExpander expander, Budget budget, int varying, Arguments arguments, SourceRange range) {
        this.expander = expander;
        this.budget = budget;
        this.varying = varying;
        this.arguments = arguments;
        this.range = range;
    }

    List<Lexeme> apply(MacroBody body, String space) {
        addAll(body.parts(), WHOLE_LIST);
        if (!result.isEmpty()) {
            result.set(0, result.get(0).after(space));
        }
        return result;
    }

    private void addAll(List<MacroBody.Part> parts, int current) {
        budget.spend(parts.size() + 1, range);
        for (int i = 0; i < parts.size(); i++) {
            MacroBody.Part part = parts.get(i);
            if (part instanceof MacroBody.Literal literal) {
                add(List.of(literal.lexeme().at(range)), literal.lexeme().space());
            } else if (part instanceof MacroBody.Parameter parameter) {
                addParameter(parameter, current, isPaste(parts, i - 1) || isPaste(parts, i + 1));
            } else if (part instanceof MacroBody.Stringized stringized) {
                add(stringize(argument(stringized.index(), current), stringized.quote()), stringized.space());
            } else if (part instanceof MacroBody.Varying operator) {
                addVarying(operator, current);
            } else {
                pasting = !lastWasEmpty;
            }
        }
    }

    private static boolean isPaste(List<MacroBody.Part> parts, int index) {
        return index >= 0 && index < parts.size() && parts.get(index) instanceof MacroBody.Paste;
    }

    private List<Lexeme> argument(int index, int current) {
        if (index != varying) {
            return arguments.get(index);
        }
        return current == WHOLE_LIST ? arguments.from(index) : arguments.get(current);
    }

    private void addParameter(MacroBody.Parameter parameter, int current, boolean pasted) {
        List<Lexeme> argument = argument(parameter.index(), current);
        budget.spend(argument.size(), range);
        if (pasting && parameter.index() == varying && argument.isEmpty() && last().is(TokenKind.COMMA)) {
            result.remove(result.size() - 1);
            pasting = false;
        }
        add(pasted || awaitsMacroName() ? argument : expander.expandAll(argument), parameter.space());
    }

    /** Whether the result so far ends in {@code defined} or {@code defined(}. */
    private boolean awaitsMacroName() {
        int operator = result.size() - (!result.isEmpty() && last().is(TokenKind.LEFT_PAREN) ? 2 : 1);
        return operator >= 0 && expander.isDefinedOperator(result.get(operator));
    }

    private void addVarying(MacroBody.Varying operator, int current) {
        int count = Math.max(0, arguments.count() - varying);
        List<MacroBody> sections = operator.sections();
        switch (operator.kind()) {
            case ARGUMENT_COUNT -> add(List.of(Lexeme.integer(count, range, "")), operator.space());
            case IF_EMPTY -> addAll(count == 0 ? sections.get(0).parts() : List.of(), current);
            case IF_NOT_EMPTY -> addAll(count > 0 ? sections.get(0).parts() : List.of(), current);
            case FOR_EACH -> {
                for (int i = 0; i < count; i++) {
                    addAll(sections.get(0).parts(), varying + i);
                    addAll(i + 1 < count ? sections.get(1).parts() : List.of(), varying + i);
                }
            }
        }
    }

    private Lexeme last() {
        return result.get(result.size() - 1);
    }

    private void add(List<Lexeme> lexemes, String space) {
        lastWasEmpty = lexemes.isEmpty() && !pasting;
        if (!lexemes.isEmpty()) {
            if (pasting) {
                paste(result.remove(result.size() - 1), lexemes.get(0));
            } else {
                result.add(lexemes.get(0).after(space));
            }
            for (int i = 1; i < lexemes.size(); i++) {
                result.add(lexemes.get(i));
            }
        }
        pasting = false;
    }

    private void paste(Lexeme left, Lexeme right) {
        budget.spend(left.raw().length() + right.raw().length(), range);
        if (areJoinableStrings(left, right)) {
            TokenKind kind = StringLexer.kindOf(left.quote(), left.closesEmbedding(), right.opensEmbedding());
            Token joined = new Token(kind, left.token().text() + right.token().text(), range);
            String quote = left.quote().length() > right.quote().length() ? left.quote() : right.quote();
            result.add(new Lexeme(Lexeme.Role.OTHER, joined, left.raw() + right.raw(), quote, left.space()));
            return;
        }
        // What does not make one token stays two.
        List<Lexeme> joined = left.isQuoted() || right.opensEmbedding() || right.closesEmbedding()
                ? List.of()
                : Lexer.fragment(left.spelling() + right.spelling(), null);
        if (joined.size() == 1) {
            result.add(joined.get(0).at(range).after(left.space()));
        } else {
            result.add(left);
            result.add(right.after(""));
        }
    }

    private static boolean areJoinableStrings(Lexeme left, Lexeme right) {
        return left.isQuoted()
                && right.isQuoted()
                && left.quote().charAt(0) == right.quote().charAt(0)
                && !left.opensEmbedding()
                && !right.closesEmbedding()
                && !left.is(TokenKind.REGEX)
                && !right.is(TokenKind.REGEX);
    }

    /** The embeddings of a string in the argument stay live in the result, provided that they still make sense. */
    private List<Lexeme> stringize(List<Lexeme> argument, String quote) {
        StringBuilder text = new StringBuilder();
        for (Lexeme lexeme : argument) {
            budget.spend(lexeme.raw().length() + 1, range);
            text.append(text.isEmpty() || lexeme.space().isEmpty() ? "" : " ");
            text.append(lexeme.isQuoted() ? Escapes.protect(lexeme.spelling(), quote) : lexeme.spelling());
        }
        List<Lexeme> lexemes = Lexer.fragment(quote + text + quote, null);
        for (int i = 0; i < lexemes.size(); i++) {
            if (lexemes.get(i).role() == Lexeme.Role.INVALID) {
                return List.of(plainString(Lexeme.spell(argument), quote, range));
            }
            lexemes.set(i, lexemes.get(i).at(range));
        }
        return lexemes;
    }

    /** A string whose value is exactly the text. */
    static Lexeme plainString(String text, String quote, SourceRange range) {
        Token token = new Token(StringLexer.kindOf(quote, false, false), text, range);
        return new Lexeme(Lexeme.Role.OTHER, token, Escapes.protect(text, quote).replace("<", "\\<"), quote, "");
    }
}
