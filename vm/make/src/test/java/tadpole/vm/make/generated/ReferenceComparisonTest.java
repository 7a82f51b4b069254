package tadpole.vm.make.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With {@code -Dtadpole.compareWithFrob=N}, both compilers build N programs of each kind, and both VMs run them. */
@EnabledIfSystemProperty(named = ReferenceComparisonTest.COUNT, matches = "\\d+")
class ReferenceComparisonTest {
    static final String COUNT = "tadpole.compareWithFrob";

    @TempDir
    Path root;

    static LongStream seeds() {
        return Seeds.first(Integer.getInteger(COUNT));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void classGraph(long seed) throws IOException, InterruptedException {
        var graph = ClassGraph.portable(seed);

        String output = compare(graph.program());

        assertSameText(String.join("\n", graph.expected()), output, "the model", graph.program());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void program(long seed) throws IOException, InterruptedException {
        compare(RandomProgram.portable(seed));
    }

    /** Returns what the reference prints. */
    private String compare(Generated program) throws IOException, InterruptedException {
        var bench = new Bench(root);
        var reference = new Reference(bench.folder());
        Path ours = bench.build(program);
        Path theirs = reference.build(program);

        String expected = reference.play(program, theirs);

        assertSameText(Bench.play(program, theirs), expected, "t3make's image on Tadpole", program);
        assertSameText(reference.play(program, ours), expected, "Tadpole's image on frob", program);
        assertSameText(Bench.play(program, ours), expected, "Tadpole's image on Tadpole", program);
        return expected;
    }

    /** The reference wraps lines, even within a word, so white space is left out. */
    private static void assertSameText(String actual, String expected, String what, Generated program) {
        String rest = expected.replaceAll("\\s", "");
        int at = 0;
        int number = 0;
        for (String line : actual.lines().toList()) {
            String text = line.replaceAll("\\s", "");
            assertThat(text)
                    .as("line %d of %s, against frob, for %s", ++number, what, program)
                    .isEqualTo(rest.substring(at, Math.min(rest.length(), at + text.length())));
            at += text.length();
        }
        assertThat(rest.substring(at))
                .as("what frob prints after the end of %s, for %s", what, program)
                .isEmpty();
    }
}
