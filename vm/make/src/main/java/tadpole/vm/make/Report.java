package tadpole.vm.make;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.make.incremental.FrontEnd;
import tadpole.vm.make.project.Options;

/** A build's diagnostics as the author sees them, under the warning options and without repeats. */
final class Report {
    private final Options options;
    private final FrontEnd frontEnd;
    private final List<Diagnostic> shown = new ArrayList<>();

    /** A fault in a header is found again by every module that includes it. */
    private final Set<String> seen = new HashSet<>();

    private boolean hasErrors;
    private boolean lastWasShown = true;

    Report(Options options, FrontEnd frontEnd) {
        this.options = options;
        this.frontEnd = frontEnd;
    }

    /** {@code -we} is meant for the author's code, and must not stop a project from building on another machine. */
    void addProblems(List<Diagnostic> problems) {
        for (Diagnostic problem : problems) {
            add(problem, false);
        }
    }

    void add(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            add(diagnostic, options.warningsAreErrors());
        }
    }

    private void add(Diagnostic diagnostic, boolean warningIsError) {
        boolean isWarning = diagnostic.severity() == Severity.WARNING;
        if (diagnostic.severity() != Severity.NOTE) {
            lastWasShown = !(isWarning && options.warningLevel() == 0) && seen.add(diagnostic.toString());
        }
        if (lastWasShown) {
            Severity severity = isWarning && warningIsError ? Severity.ERROR : diagnostic.severity();
            hasErrors |= severity == Severity.ERROR;
            shown.add(frontEnd.withSourceLine(new Diagnostic(severity, diagnostic.range(), diagnostic.message())));
        }
    }

    boolean hasErrors() {
        return hasErrors;
    }

    List<Diagnostic> diagnostics() {
        return shown;
    }
}
