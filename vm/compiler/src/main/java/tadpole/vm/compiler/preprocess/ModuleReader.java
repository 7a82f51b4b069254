package tadpole.vm.compiler.preprocess;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceDecoder;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.TokenKind;

/** Reads one module through its includes, obeying directives and expanding macros. */
final class ModuleReader implements LexemeSource {
    private final FileStack files;
    private final MacroTable macros;
    private final MacroExpander expander;
    private final Pragmas pragmas;
    private final Output output;
    private final Diagnostics diagnostics;
    private final Predicate<Directive> condition = this::holds;

    ModuleReader(FileStack files, MacroTable macros, Budget budget, Output output, Diagnostics diagnostics) {
        this.files = files;
        this.macros = macros;
        this.output = output;
        this.diagnostics = diagnostics;
        this.pragmas = new Pragmas(files, output, diagnostics);
        this.expander = new MacroExpander(this, macros, budget, diagnostics);
    }

    /** False if a limit cut the module short. */
    boolean readAll() {
        try {
            do {
                for (Lexeme lexeme = expander.next(); lexeme != null; lexeme = expander.next()) {
                    output.add(lexeme);
                }
            } while (files.close());
            return true;
        } catch (Budget.Exceeded reported) {
            return false;
        }
    }

    /** Ends with each file, so that an unclosed macro call goes no further. */
    @Override
    public @Nullable Lexeme next() {
        while (true) {
            OpenFile file = files.current();
            Piece piece = file.next();
            if (piece instanceof Lexeme lexeme) {
                if (!file.conditionals.isSkipping()) {
                    return lexeme;
                }
            } else if (piece instanceof Directive directive) {
                if (!file.conditionals.obey(directive, condition) && !file.conditionals.isSkipping()) {
                    obey(directive);
                }
            } else if (piece instanceof Flaw flaw) {
                diagnostics.error(flaw.range(), flaw.message());
            } else if (piece instanceof Remark remark) {
                diagnostics.warning(remark.kind(), remark.range(), remark.message());
            } else {
                return null;
            }
        }
    }

    @Override
    public boolean atLeftParenthesis() {
        return files.current().peek() instanceof Lexeme lexeme && lexeme.is(TokenKind.LEFT_PAREN);
    }

    private boolean holds(Directive directive) {
        if (directive.name().equals("ifdef") || directive.name().equals("ifndef")) {
            String name = macroName(directive);
            return name != null && macros.isDefined(name) == directive.name().equals("ifdef");
        }
        List<Lexeme> expanded = expander.expandCondition(directive.operands());
        return Condition.holds(expanded, directive.range(), diagnostics);
    }

    private void obey(Directive directive) {
        switch (directive.name()) {
            case "define" -> define(directive);
            case "undef" -> {
                String name = macroName(directive);
                if (name != null) {
                    macros.undefine(name);
                }
            }
            case "include" -> include(directive);
            case "pragma" -> pragmas.obey(directive, expander);
            case "error" ->
                diagnostics.error(
                        directive.range(), "#error " + Lexeme.spell(expander.expandAll(directive.operands())));
            case "line" -> renumber(directive);
            case "charset" -> checkCharset(directive);
            case "" -> {}
            default -> diagnostics.error(directive.range(), "there is no directive '#" + directive.name() + "'");
        }
    }

    private @Nullable String macroName(Directive directive) {
        List<Lexeme> operands = directive.operands();
        if (operands.isEmpty() || !operands.get(0).isName()) {
            diagnostics.error(directive.range(), "expected a macro's name after #" + directive.name());
            return null;
        } else if (operands.size() > 1) {
            diagnostics.error(operands.get(1).range(), "#" + directive.name() + " takes just one name");
        }
        return operands.get(0).raw();
    }

    private void define(Directive directive) {
        MacroDefinition definition = directive.macro();
        if (definition == null) {
            boolean named = !directive.operands().isEmpty()
                    && directive.operands().get(0).isName();
            diagnostics.error(
                    directive.range(),
                    named
                            ? "a macro's parameters must be distinct names, as in (a, b) or (a, rest...)"
                            : "expected a macro's name after #define");
            return;
        }
        if (definition.name().equals("defined")) {
            diagnostics.error(
                    definition.range(), "'defined' belongs to the preprocessor, and cannot be a macro's name");
            return;
        }
        MacroDefinition old = macros.define(definition);
        if (old != null && !old.isEquivalentTo(definition)) {
            String place = old.range().line() > 0 ? " at " + old.range() : "";
            diagnostics.warning(
                    DiagnosticKind.MACRO_REDEFINED,
                    directive.operands().get(0).range(),
                    "macro '" + old.name() + "' was defined differently" + place + "; #undef it first");
        }
    }

    private void include(Directive directive) {
        List<Lexeme> operands = directive.operands();
        boolean computed = !operands.isEmpty() && operands.get(0).isName();
        String text = Lexeme.spell(computed ? expander.expandAll(operands) : operands);
        boolean quoted = text.startsWith("\"");
        int end = quoted ? text.indexOf('"', 1) : text.startsWith("<") ? text.indexOf('>') : -1;
        if (end < 2) {
            diagnostics.error(directive.range(), "expected \"file\" or <file> after #include");
        } else {
            SourceRange where =
                    operands.get(0).range().to(operands.get(operands.size() - 1).range());
            if (end + 1 < text.length()) {
                diagnostics.warning(
                        DiagnosticKind.TEXT_AFTER_INCLUDE, where, "what follows the name of the file is ignored");
            }
            files.include(text.substring(1, end), quoted, where);
        }
    }

    private void renumber(Directive directive) {
        List<Object> values = Condition.values(expander.expandAll(directive.operands()), directive.range());
        String file = values.size() > 1 && values.get(1) instanceof String name ? name : null;
        if (!values.isEmpty() && values.get(0) instanceof Integer line && (values.size() == 1 || file != null)) {
            files.current().renumber(directive.range().line(), line, file);
        } else {
            diagnostics.error(directive.range(), "expected a line number and a quoted file name after #line");
        }
    }

    /** The decoder has obeyed the directive already, if it could. */
    private void checkCharset(Directive directive) {
        List<Lexeme> operands = directive.operands();
        if (operands.isEmpty() || !operands.get(0).is(TokenKind.DOUBLE_STRING)) {
            diagnostics.error(directive.range(), "expected a name in double quotes after #charset");
        } else if (directive.range().line() != 1 || directive.range().column() != 1) {
            diagnostics.warning(directive.range(), "#charset is ignored unless it is the very first thing in its file");
        } else if (SourceDecoder.charsetNamed(operands.get(0).raw()) == null) {
            diagnostics.warning(
                    operands.get(0).range(),
                    "there is no character set '" + operands.get(0).raw() + "'; the file is read as if it named none");
        }
    }
}
