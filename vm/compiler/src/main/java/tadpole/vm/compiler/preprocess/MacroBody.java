package tadpole.vm.compiler.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tadpole.vm.compiler.token.TokenKind;

/** A macro's expansion text, or a section of it, parsed into what is to be done at each use. */
record MacroBody(List<Part> parts) {
    private static final int MAX_SECTION_NESTING = 16;

    sealed interface Part {}

    record Literal(Lexeme lexeme) implements Part {}

    record Parameter(int index, String space) implements Part {}

    /** {@code #x} or {@code #@x}. */
    record Stringized(int index, String quote, String space) implements Part {}

    /** {@code ##}. */
    record Paste() implements Part {}

    record Varying(VaryingOperator.Kind kind, List<MacroBody> sections, String space) implements Part {}

    static MacroBody parse(MacroDefinition definition, String text, int depth) {
        List<String> parameters = definition.macro().parameters();
        int varying = definition.varyingIndex();
        List<Lexeme> lexemes = Lexer.fragment(text, varying < 0 ? null : parameters.get(varying));
        List<Part> parts = new ArrayList<>(lexemes.size());
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            int parameter = indexOf(lexeme, parameters);
            boolean stringizes = lexeme.is(TokenKind.HASH) || lexeme.is(TokenKind.HASH_AT);
            int operand = stringizes && i + 1 < lexemes.size() ? indexOf(lexemes.get(i + 1), parameters) : -1;
            if (parameter >= 0) {
                parts.add(new Parameter(parameter, lexeme.space()));
            } else if (operand >= 0) {
                parts.add(new Stringized(operand, lexeme.is(TokenKind.HASH) ? "\"" : "'", lexeme.space()));
                i++;
            } else if (lexeme.is(TokenKind.HASH_HASH)) {
                parts.add(new Paste());
            } else if (lexeme.role() == Lexeme.Role.VARYING_OPERATOR) {
                parts.add(varying(definition, lexeme, depth));
            } else {
                parts.add(new Literal(lexeme));
            }
        }
        return new MacroBody(parts);
    }

    private static int indexOf(Lexeme lexeme, List<String> parameters) {
        return lexeme.isName() ? parameters.indexOf(lexeme.raw()) : -1;
    }

    private static Part varying(MacroDefinition definition, Lexeme lexeme, int depth) {
        VaryingOperator operator = Objects.requireNonNull(
                VaryingOperator.at(lexeme.raw(), lexeme.raw().indexOf('#')));
        if (!operator.isComplete() || depth == MAX_SECTION_NESTING) {
            String problem = operator.isComplete()
                    ? " is nested more than " + MAX_SECTION_NESTING + " deep"
                    : " needs its delimiter " + (operator.kind().sectionCount + 1) + " times";
            return new Literal(Lexeme.invalid(lexeme.raw(), operator.kind().spelling + problem, lexeme.range(), ""));
        }
        List<MacroBody> sections = new ArrayList<>();
        for (String section : operator.sections()) {
            sections.add(parse(definition, section, depth + 1));
        }
        return new Varying(operator.kind(), sections, lexeme.space());
    }
}
