package tadpole.vm.make.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticPrinter;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.image.ImageReader;
import tadpole.vm.make.BuildListener;
import tadpole.vm.make.BuildMode;
import tadpole.vm.make.BuildResult;
import tadpole.vm.make.Builder;
import tadpole.vm.make.project.Environment;
import tadpole.vm.make.project.Project;

/** A project of one source and the bundled library, which checks what must hold of every build, whatever the source. */
final class TrialProject {
    private final Path folder;
    private final List<String> arguments = new ArrayList<>();
    private final Builder builder = new Builder();

    TrialProject(Path folder, String... options) {
        this.folder = folder;
        // Preinit runs the program, and a damaged program has every right to loop for ever.
        arguments.addAll(List.of("-nopre", "-o", "trial.t3"));
        arguments.addAll(List.of(options));
        arguments.add("trial.t");
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** The build's error messages, or none if it made an image that can be read back. */
    List<String> build(byte[] source) throws IOException {
        Files.write(folder.resolve("trial.t"), source);
        Environment environment = Environment.isolated(folder.resolve("cache"), List.of());
        BuildResult result = builder.build(
                Project.fromCommandLine(arguments, folder, environment), BuildMode.AS_CONFIGURED, BuildListener.NONE);
        assertThat(result.diagnostics())
                .extracting(DiagnosticPrinter::render)
                .noneMatch(text -> text.contains("internal error"));
        List<String> errors = result.diagnostics().stream()
                .filter(each -> each.severity() == Severity.ERROR)
                .map(Diagnostic::message)
                .toList();
        assertThat(errors.isEmpty())
                .as("no errors, when the outcome is %s", result.outcome())
                .isEqualTo(result.succeeded());
        if (result.succeeded()) {
            assertThatNoException().isThrownBy(() -> ImageReader.read(Files.readAllBytes(result.image())));
        }
        return errors;
    }

    List<String> build(String source) throws IOException {
        return build(source.getBytes(StandardCharsets.UTF_8));
    }
}
