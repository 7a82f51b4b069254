package tadpole.vm.compiler.preprocess;

import java.util.List;
import java.util.Locale;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.token.TokenKind;

/** Obeys {@code #pragma}. */
final class Pragmas {
    private final FileStack files;
    private final Output output;
    private final Diagnostics diagnostics;

    Pragmas(FileStack files, Output output, Diagnostics diagnostics) {
        this.files = files;
        this.output = output;
        this.diagnostics = diagnostics;
    }

    void obey(Directive directive, MacroExpander expander) {
        List<Lexeme> operands = directive.operands();
        if (operands.isEmpty()) {
            diagnostics.warning(DiagnosticKind.UNKNOWN_PRAGMA, directive.range(), "this #pragma is empty");
            return;
        }
        Lexeme name = operands.get(0);
        List<Lexeme> rest = operands.subList(1, operands.size());
        switch (name.raw().toLowerCase(Locale.ROOT)) {
            case "once" -> files.includeCurrentOnlyOnce();
            case "all_once" -> allOnce(name, rest.isEmpty() ? "+" : rest.get(0).raw());
            case "message" -> message(name, expander.expandAll(rest));
            case "newline_spacing" -> newlineSpacing(name, setting(rest));
            case "sourcetextgroup" -> sourceTextGroup(name, rest.isEmpty() ? "on" : setting(rest));
            default ->
                diagnostics.warning(
                        DiagnosticKind.UNKNOWN_PRAGMA,
                        name.range(),
                        "there is no pragma '" + name.raw() + "'; it is ignored");
        }
    }

    /** The word in parentheses, or nothing. */
    private static String setting(List<Lexeme> rest) {
        boolean enclosed = rest.size() >= 3
                && rest.get(0).is(TokenKind.LEFT_PAREN)
                && rest.get(2).is(TokenKind.RIGHT_PAREN);
        return enclosed ? rest.get(1).raw() : "";
    }

    private void ignore(Lexeme name, String expected) {
        diagnostics.warning(
                DiagnosticKind.MALFORMED_PRAGMA,
                name.range(),
                "expected " + expected + " after " + name.raw() + ", so the pragma is ignored");
    }

    private void allOnce(Lexeme name, String sign) {
        if (sign.equals("+") || sign.equals("-")) {
            files.includeAllOnlyOnce(sign.equals("+"));
        } else {
            ignore(name, "'+' or '-'");
        }
    }

    private void newlineSpacing(Lexeme name, String setting) {
        switch (setting) {
            case "collapse", "on" -> files.setSpacing(NewlineSpacing.COLLAPSE);
            case "delete", "off" -> files.setSpacing(NewlineSpacing.DELETE);
            case "preserve" -> files.setSpacing(NewlineSpacing.PRESERVE);
            default -> ignore(name, "(collapse), (delete) or (preserve)");
        }
    }

    private void sourceTextGroup(Lexeme name, String setting) {
        if (setting.equals("on") || setting.equals("off")) {
            output.sourceTextGroup(setting.equals("on"));
        } else {
            ignore(name, "(on) or (off)");
        }
    }

    private void message(Lexeme name, List<Lexeme> rest) {
        if (rest.isEmpty() || !rest.get(0).is(TokenKind.LEFT_PAREN)) {
            ignore(name, "the text in parentheses");
            return;
        }
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < rest.size() && !rest.get(i).is(TokenKind.RIGHT_PAREN); i++) {
            text.append(
                    rest.get(i).isQuoted()
                            ? rest.get(i).token().text()
                            : rest.get(i).raw());
        }
        diagnostics.note(name.range(), text.toString());
    }
}
