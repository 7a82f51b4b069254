package tadpole.vm.make.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Source that would never end, or would overflow a stack, is refused at a stated limit. Anything under it builds. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayInputTest {
    private static final int ABSURD = 20_000;

    /** Shared, so that the system library is compiled once. */
    @TempDir
    static Path folder;

    private final TrialProject project = new TrialProject(folder, "-d");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = | ( | a | ) | ;
            a = | [ | 1 | ] | ;
            a = | ! | a | `` | ;
            a = | main( | a | ) | ;
            a = | a ? 1 : | 2 | `` | ;
            a = | a = | 1 | `` | ;
            a = | {: | a | } | ;
            a = | object { p = static | a | } | ;
            `` | { | a++; | } | ``
            `` | if (a) | a++; | `` | ``
            `` | try { | a++; | } finally { a--; } | ``
            " | <<if a>> | x | <<end>> | ";
            " | <<one of>> | x | <<cycling>> | ";
            """)
    void nesting(String start, String open, String core, String close, String end) throws IOException {
        IntFunction<String> program =
                depth -> main(start + (open + "\n").repeat(depth) + core + close.repeat(depth) + end);
        assertThat(project.build(program.apply(60))).isEmpty();
        assertThat(project.build(program.apply(ABSURD)))
                .singleElement()
                .asString()
                .contains("nested more than 200 levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a = a | + a | ;
            a = 'x' | + 'y' | ;
            a = a | && a | ;
            a++ | , a++ | ;
            a = a | .length() | ;
            a = a | [1] | ;
            if (a) a++; | else if (a) a--; | ``
            "<<if a>> | <<else if a>>x | ";
            """)
    void chains(String start, String link, String end) throws IOException {
        IntFunction<String> program = length -> main(start + (link + "\n").repeat(length) + end);
        assertThat(project.build(program.apply(950))).isEmpty();
        assertThat(project.build(program.apply(ABSURD)))
                .singleElement()
                .asString()
                .contains("more than 1000 operators");
    }

    @Test
    void chainsWithinChainsCountTogether() throws IOException {
        String chains = "(".repeat(100) + "a" + (" + a".repeat(900) + ")").repeat(100);
        assertThat(project.build(main("a = " + chains + ";")))
                .singleElement()
                .asString()
                .contains("more than 1000 operators");
    }

    @Test
    void nestedObjects() throws IOException {
        String source = "o: object {" + "p: object {".repeat(ABSURD) + "}".repeat(ABSURD + 1) + main("");
        assertThat(project.build(source)).singleElement().asString().contains("nested more than 200 levels");
    }

    @Test
    void anIncludeLoop() throws IOException {
        project.write("ping.h", "#include \"pong.h\"\n#include \"pong.h\"\n");
        project.write("pong.h", "#include \"ping.h\"\n#include \"ping.h\"\n");
        assertThat(project.build("#include \"ping.h\"\n" + main("")))
                .singleElement()
                .asString()
                .contains("include");
    }

    @Test
    void aMacroThatDoublesAtEachLevel() throws IOException {
        StringBuilder macros = new StringBuilder("#define M0 a++;\n");
        for (int level = 1; level <= 60; level++) {
            macros.append("#define M%d M%d M%d\n".formatted(level, level - 1, level - 1));
        }
        assertThat(project.build(macros + main("M60")))
                .singleElement()
                .asString()
                .contains("5000000 tokens");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x x", "x##x", "#@x #@x"})
    void aMacroThatDoublesItsArgument(String body) throws IOException {
        String macros = "#define INNER(x) " + body + "\n#define TWICE(x) INNER(x)\n";
        assertThat(project.build(macros + main("TWICE(".repeat(60) + "a" + ")".repeat(60) + ";")))
                .isNotEmpty();
    }

    private static String main(String body) {
        return "main(a) {\n" + body + "\n}\n";
    }
}
