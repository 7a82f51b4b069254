package tadpole.vm.make;

import java.nio.file.Path;
import java.util.List;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Severity;

/**
 * How a build ended.
 *
 * @param diagnostics those about the project, then each module's in project order, then the linker's and preinit's
 * @param image where the image is; after a failure, the last good one is still there, if there was one
 * @param workingFolder where the game should run: give it to {@code VmOptions.workingFolder}
 * @param resourceFolder where its loose resource files are: give it to {@code VmOptions.resourceFolder}
 * @param compiled the sources that had to be compiled, the others being up to date
 */
public record BuildResult(
        Outcome outcome,
        List<Diagnostic> diagnostics,
        Path image,
        Path workingFolder,
        Path resourceFolder,
        List<Path> compiled) {

    /** Whether there is a current image, and why. */
    public enum Outcome {
        BUILT,
        UP_TO_DATE,
        FAILED,
        CANCELLED
    }

    public BuildResult {
        diagnostics = List.copyOf(diagnostics);
        compiled = List.copyOf(compiled);
    }

    public boolean succeeded() {
        return outcome == Outcome.BUILT || outcome == Outcome.UP_TO_DATE;
    }

    public int count(Severity severity) {
        int count = 0;
        for (Diagnostic diagnostic : diagnostics) {
            count += diagnostic.severity() == severity ? 1 : 0;
        }
        return count;
    }
}
