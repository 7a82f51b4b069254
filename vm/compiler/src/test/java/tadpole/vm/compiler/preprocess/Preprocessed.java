package tadpole.vm.compiler.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.token.Token;

/** The outcome of preprocessing {@code main.t}, in forms that are easy to state. */
record Preprocessed(PreprocessedModule module, List<Diagnostic> diagnostics) {
    /** {@code headers} are names and texts in turn. */
    static Preprocessed of(String text, String... headers) {
        Diagnostics diagnostics = new Diagnostics();
        PreprocessedModule module = preprocessor(headers).preprocess(new SourceText("main.t", text), diagnostics);
        return new Preprocessed(module, diagnostics.all());
    }

    static Preprocessor preprocessor(String... headers) {
        Map<String, SourceText> files = new HashMap<>();
        for (int i = 0; i < headers.length; i += 2) {
            files.put(headers[i], new SourceText(headers[i], headers[i + 1]));
        }
        return new Preprocessor(
                (name, includers) -> files.get(name), PredefinedMacros.of(true, LocalDateTime.of(2008, 8, 5, 9, 3, 0)));
    }

    /** The tokens of text that has to be free of diagnostics. */
    static String clean(String text, String... headers) {
        Preprocessed result = of(text, headers);
        assertThat(result.diagnostics).isEmpty();
        return result.text();
    }

    List<Token> tokens() {
        return module.tokens().subList(0, module.tokens().size() - 1);
    }

    /** The tokens with a space between each two, and strings with their decoded text. */
    String text() {
        return tokens().stream().map(Preprocessed::show).collect(Collectors.joining(" "));
    }

    List<String> messages() {
        return diagnostics.stream().map(Diagnostic::toString).toList();
    }

    private static String show(Token token) {
        String text = token.text();
        return switch (token.kind()) {
            case SINGLE_STRING -> "'" + text + "'";
            case SINGLE_STRING_START -> "'" + text + "<<";
            case SINGLE_STRING_END -> ">>" + text + "'";
            case DOUBLE_STRING -> "\"" + text + "\"";
            case DOUBLE_STRING_START -> "\"" + text + "<<";
            case DOUBLE_STRING_END -> ">>" + text + "\"";
            case SINGLE_STRING_MIDDLE, DOUBLE_STRING_MIDDLE -> ">>" + text + "<<";
            case REGEX -> "R'" + text + "'";
            default -> text;
        };
    }
}
