package tadpole.ui.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.preprocess.Preprocessor;
import tadpole.vm.compiler.source.SourceText;

class ReflowTest {
    private static final String WORDS = "The quick brown fox jumps over the lazy dog.";

    @Test
    void aStringIsRefilledAndItsParagraphsStay() {
        assertThat(reflowed(
                        "    desc = \"" + WORDS + " " + WORDS + " \n        More.\\b\n        Next\n        one. \"",
                        0))
                .isEqualTo("""
                            desc = "The quick brown fox jumps over the lazy dog. The quick brown fox
                                jumps over the lazy dog. More.\\b
                                Next one. "\
                        """);
    }

    @Test
    void theCompilerReadsTheSameStringAfterwards() {
        List<String> words = List.of(
                "lantern",
                "extraordinarily",
                "a",
                "\\n",
                "\\\\n",
                "\\b",
                "\\",
                "x\\ ",
                "; y",
                "} z",
                "#if",
                "//",
                "<.p>",
                "<<if a >= b>>",
                "<<f('one two',\n  3)>>",
                "<<end>>",
                "{the dobj}");
        List<String> gaps = List.of(" ", " ", " ", " ", "  ", "\n    ", " \n  ", "\n\n  ", "\t", "\t\n\t");
        var random = new Random(20);
        for (int i = 0; i < 400; i++) {
            String quote = List.of("'", "\"", "'''").get(i % 3);
            var text = new StringBuilder("x = " + quote + "It");
            for (int count = random.nextInt(40); count > 0; count--) {
                text.append(gaps.get(random.nextInt(gaps.size()))).append(words.get(random.nextInt(words.size())));
            }
            String before = text + " ends." + quote + ";";
            String after = reflowed(before, 0);
            assertThat(compiled(after, quote))
                    .as("%s\nbecame\n%s", before, after)
                    .isEqualTo(compiled(before, quote));
        }
    }

    @Test
    void aCommentKeepsItsMarginAndItsOtherParagraphs() {
        assertThat(reflowed("/*\n *   One\n *   two.\n *\n *   Three\n *   four.\n */", 2))
                .isEqualTo("/*\n *   One two.\n *\n *   Three\n *   four.\n */");
        assertThat(reflowed("  // " + WORDS + " " + WORDS + "\n  x();", 0))
                .isEqualTo("  // " + WORDS + " The quick brown fox jumps over\n  // the lazy dog.\n  x();");
        assertThat(reflowed("/* " + WORDS + " " + WORDS + " */", 0))
                .isEqualTo("/* " + WORDS + " The quick brown fox jumps over\n * the lazy dog. */");
    }

    @Test
    void whatCannotSafelyBeRefilledIsLeft() {
        for (String text : List.of(
                "\nx = 1;",
                "\nx = \"never closed\n;\ny = \"z\";",
                "\n#define A 'one two'",
                "#pragma newline_spacing(preserve)\nx = 'one\n two';",
                "#if 0\nleft out\n#endif")) {
            assertThat(Reflow.at(new Colouring(text), new Position(1, 0)))
                    .as(text)
                    .isEmpty();
        }
    }

    /** A run of spaces prints as one. */
    private static List<String> compiled(String text, String quote) {
        return new Preprocessor((name, includers) -> null, Map.of())
                .preprocess(new SourceText("test.t", text), new Diagnostics()).tokens().stream()
                        .map(token -> quote.equals("\"") ? token.text().replaceAll(" +", " ") : token.text())
                        .toList();
    }

    private static String reflowed(String text, int line) {
        Reflow.Lines refilled =
                Reflow.at(new Colouring(text), new Position(line, 0)).orElseThrow();
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        lines.subList(refilled.first(), refilled.last() + 1).clear();
        lines.add(refilled.first(), refilled.text());
        return String.join("\n", lines);
    }
}
