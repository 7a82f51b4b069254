package tadpole.vm.compiler.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tadpole.vm.compiler.diagnostic.DiagnosticPrinter;
import tadpole.vm.compiler.token.TokenKind;

class LimitsTest {
    private static final List<String> FRAGMENTS = List.of(
            "\n#define A",
            "\n#define F(a, b...)",
            "\n#if",
            "\n#else",
            "\n#endif",
            "\n#include",
            "\n#line",
            "\n#undef",
            "\n#pragma newline_spacing(preserve)",
            "\n#pragma message",
            "\n",
            "\n;\n",
            "\n}\n",
            " ",
            " ",
            "A",
            "F(",
            "a",
            "b",
            "b#foreach",
            "b#ifempty",
            "b#argcount",
            "defined",
            "#",
            "##",
            "#@",
            "(",
            ")",
            ",",
            ";",
            ":",
            "'",
            "\"",
            "'''",
            "R'",
            "<<",
            ">>",
            "%",
            "_",
            "\\",
            "/*",
            "*/",
            "//",
            "0",
            "1.",
            "e",
            "0x",
            "<a.h>",
            "\0",
            "é");

    private static void assertRefused(String limit, String source, String... headers) {
        assertThat(Preprocessed.of(source, headers).messages())
                .singleElement()
                .asString()
                .contains(limit);
    }

    @Test
    void refusesAnIncludeLoop() {
        assertRefused("nested more than 100 deep", "#include <a.h>", "a.h", "#include <a.h>\n#include <a.h>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"M%1$d(x) M%1$d(x)", "M%1$d(x x)", "M%1$d(x##x)", "M%1$d(#x)"})
    void refusesMacrosThatDoubleAtEachStep(String expansion) {
        StringBuilder source = new StringBuilder("#define M0(x) x\n");
        for (int i = 1; i <= 60; i++) {
            source.append("#define M" + i + "(x) " + expansion.formatted(i - 1) + "\n");
        }
        assertRefused("more than 5000000 tokens", source + "M60(a)");
    }

    @Test
    void refusesAbsurdNesting() {
        assertRefused("nested more than 250 deep", "#define F(x) x\n" + "F(".repeat(1000) + ")".repeat(1000));
        assertRefused("nested more than 200 deep", "#if " + "(".repeat(10_000) + "\n#endif");
        assertThat(Preprocessed.of("'<<".repeat(10_000)).messages().get(0)).contains("nested more than 100 deep");
    }

    @Test
    void anyTextEndsInTokens() {
        Random random = new Random(3);
        for (int trial = 0; trial < 4000; trial++) {
            StringBuilder source = new StringBuilder();
            for (int left = random.nextInt(30); left >= 0; left--) {
                source.append(FRAGMENTS.get(random.nextInt(FRAGMENTS.size())));
            }
            Preprocessed result = Preprocessed.of(source + "\nA F(1, 2, 3)", "a.h", source.toString());
            assertThat(result.module().tokens()).last().matches(token -> token.is(TokenKind.END_OF_FILE));
            assertThat(result.diagnostics())
                    .allMatch(found -> DiagnosticPrinter.render(found).endsWith("\n"));
        }
    }
}
