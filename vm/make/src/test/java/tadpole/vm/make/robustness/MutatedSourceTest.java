package tadpole.vm.make.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a source is damaged, a build ends with an image or with diagnostics. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedSourceTest {
    /** Raise it with {@code -Dtadpole.mutants=N} for a longer search. */
    private static final int MUTANTS = Integer.getInteger("tadpole.mutants", 60);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"-d, 1000000", "-w1, 2000000"})
    void mutantsOfEveryConstruct(String option, long firstSeed) throws IOException {
        check(new TrialProject(folder, option, "multmeth.t"), resource("tour.t"), firstSeed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tok.t", "reflect.t"})
    void mutantsOfTheSystemLibrary(String module) throws IOException {
        TrialProject project = new TrialProject(folder, "-d", "main.t");
        project.write("main.t", "main(args) { }\n");
        check(project, resource("/tadpole/vm/make/system/lib/" + module), 0);
    }

    private static void check(TrialProject project, byte[] original, long firstSeed) throws IOException {
        assertThat(project.build(original)).isEmpty();
        int refused = 0;
        for (long seed = firstSeed; seed < firstSeed + MUTANTS; seed++) {
            try {
                refused += project.build(new Mutator(seed).mutate(original)).isEmpty() ? 0 : 1;
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("the mutant with seed " + seed + " broke the compiler", failure);
            }
        }
        assertThat(refused)
                .as("some mutants are refused, and some get through every stage")
                .isBetween(1, MUTANTS - 1);
        assertThat(project.build(original))
                .as("the original, after all the failures")
                .isEmpty();
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(MutatedSourceTest.class.getResourceAsStream(name), name)) {
            return stream.readAllBytes();
        }
    }
}
