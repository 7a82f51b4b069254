package tadpole.ui.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.source.SourceRange;

class ProblemsModelTest {
    private static final Path PROJECT = Path.of("cave.t3m");

    private final ProblemsModel model = new ProblemsModel();

    @Test
    void errorsComeFirstEachWithItsNotes() {
        Problem warning = at(Severity.WARNING, 1);
        Problem error = at(Severity.ERROR, 2);
        Problem note = at(Severity.NOTE, 3);
        Problem another = at(Severity.ERROR, 4);
        model.replace(List.of(warning, error, note, another));
        assertThat(model.all()).containsExactly(error, note, another, warning);
        assertThat(model.summary().getValue()).isEqualTo("2 errors, 1 warning");

        assertThat(model.neighbour(true)).contains(error);
        assertThat(model.neighbour(false)).contains(warning);
        model.visit(note);
        assertThat(model.neighbour(true)).contains(another);
    }

    @Test
    void aProblemWithNoPlaceBelongsToTheProject() {
        Problem problem = Problem.of(new Diagnostic(Severity.ERROR, SourceRange.NONE, "no main"), PROJECT);
        assertThat(problem.place()).isEqualTo("cave.t3m");
        assertThat(problem.location().line()).isEqualTo(1);
    }

    @Test
    void aLiveProblemStandsForTheBuildsOnItsLineAndAnEditRetiresTheRest() {
        Problem linker = at(Severity.ERROR, 7);
        var live = new Problem(Severity.ERROR, linker.file(), 2, 1, 0, "plainer", List.of(), true);
        model.replace(List.of(at(Severity.ERROR, 2), at(Severity.NOTE, 1), linker));
        model.replaceLive(List.of(live), Set.of());
        assertThat(model.all()).containsExactly(live, linker);
        model.replaceLive(List.of(), Set.of(linker.file()));
        assertThat(model.all()).isEmpty();
    }

    private static Problem at(Severity severity, int line) {
        return Problem.of(new Diagnostic(severity, SourceRange.at("cave.t", line, 1), "wrong"), PROJECT);
    }
}
