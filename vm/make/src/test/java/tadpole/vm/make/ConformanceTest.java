package tadpole.vm.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.make.project.FileNames;

/** Builds each case with Tadpole's compiler and system library alone, and runs it on Tadpole's VM. */
class ConformanceTest {
    private static final Path CASES = Path.of("src/test/resources/conformance");

    static List<String> cases() throws IOException {
        try (Stream<Path> entries = Files.list(CASES)) {
            return entries.filter(Files::isDirectory)
                    .map(FileNames::nameOf)
                    .sorted()
                    .toList();
        }
    }

    @Test
    void noCaseIsMissing() throws IOException {
        assertThat(cases()).hasSize(39);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void behavesAsRecorded(String name, @TempDir Path root) throws IOException {
        var workspace = new Workspace(root);
        try (Stream<Path> files = Files.list(CASES.resolve(name))) {
            for (Path file : files.toList()) {
                workspace.write(FileNames.nameOf(file), Files.readAllBytes(file));
            }
        }
        BuildResult result = workspace.make("-f", name);

        Path expectedError = workspace.path("expected-error.txt");
        if (Files.exists(expectedError)) {
            String symbol = Files.readString(expectedError).strip();
            assertThat(result.outcome()).isEqualTo(BuildResult.Outcome.FAILED);
            assertThat(result.diagnostics())
                    .anyMatch(each ->
                            each.severity() == Severity.ERROR && each.message().contains(symbol));
            assertThat(result.image()).doesNotExist();
        } else {
            Path input = workspace.path("input.txt");
            assertThat(Player.play(result, Files.exists(input) ? Files.readAllLines(input) : List.of()))
                    .isEqualToNormalizingNewlines(Files.readString(workspace.path("expected.txt")));
        }
    }
}
