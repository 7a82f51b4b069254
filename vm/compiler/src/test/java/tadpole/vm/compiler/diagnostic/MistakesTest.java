package tadpole.vm.compiler.diagnostic;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.compiler.link.Program;

/** Holds the compiler to what t3make was seen to say about small pieces of code. */
class MistakesTest {
    private static final String WORLD = """
            intrinsic 'tads-gen/030008' { rand(...); }
            class C: object; o: C p = 1; enum red; g(...) { } one(a) { }
            """;

    static List<Arguments> errors() throws IOException {
        return table("errors.txt");
    }

    static List<Arguments> warnings() throws IOException {
        return table("warnings.txt");
    }

    static List<Arguments> doubleQuoted() throws IOException {
        return table("double-quoted.txt");
    }

    @ParameterizedTest
    @MethodSource("errors")
    void refuses(String place, String code, String message) {
        assertThat(errorsOf(place, code)).first().asString().startsWith(message);
    }

    @ParameterizedTest
    @MethodSource("warnings")
    void warnsUnderTheSameNumber(String place, String code, String expected) {
        List<Diagnostic> diagnostics = compile(place, code);
        assertThat(diagnostics).noneMatch(each -> each.severity() == Severity.ERROR);
        String numbers = diagnostics.stream()
                .filter(each -> each.severity() == Severity.WARNING)
                .map(each -> each.kind().number())
                .distinct()
                .sorted()
                .map(number -> number == 0 ? "own" : number.toString())
                .collect(joining(" "));
        assertThat(numbers.isEmpty() ? "none" : numbers).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("doubleQuoted")
    void aDoubleQuotedStringHasNoValue(String place, String code, String verdict) {
        for (String string : List.of("\"xyzzy\"", "\"<<1>> xyzzy\"")) {
            List<String> errors = errorsOf(place, code.replace("$", string));
            if (verdict.equals("refused")) {
                assertThat(errors).isNotEmpty().allMatch(message -> message.contains("xyzzy\" displays its text"));
            } else {
                assertThat(errors).isEmpty();
            }
        }
    }

    @Test
    void aStringThatEndsWithAnEmbeddingIsRefusedOnlyAsAnArgument() {
        assertThat(compile("function", "return \"a <<x>>\";"))
                .singleElement()
                .matches(only -> only.severity() == Severity.WARNING && only.kind() == DiagnosticKind.OTHER);
        assertThat(errorsOf("function", "g(\"a <<x>>\");"))
                .singleElement()
                .asString()
                .contains("\"a <<...>>\"");
    }

    @Test
    void aDictionaryPropertyIsOrdinaryInAModuleThatDoesNotDeclareIt() {
        assertThat(new Program("dictionary D; dictionary property noun;", "a: object noun = nil;").diagnostics())
                .isEmpty();
    }

    private static List<String> errorsOf(String place, String code) {
        return compile(place, code).stream()
                .filter(each -> each.severity() == Severity.ERROR)
                .map(Diagnostic::message)
                .toList();
    }

    private static List<Diagnostic> compile(String place, String code) {
        String text =
                switch (place) {
                    case "function" -> "f(x, y) { " + code + " }";
                    case "method" -> "a: C m(x, y) { " + code + " };";
                    default -> code;
                };
        return new Program("", WORLD + text.replace(" ~ ", "\n")).diagnostics();
    }

    private static List<Arguments> table(String name) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/diagnostics", name)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of((Object[]) line.split(" ==> ", -1)))
                .toList();
    }
}
