package tadpole.vm.make;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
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

    void add(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() != Severity.NOTE) {
                lastWasShown = !isSilenced(diagnostic) && seen.add(identity(diagnostic));
            }
            if (lastWasShown) {
                show(diagnostic);
            }
        }
    }

    private boolean isSilenced(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.WARNING
                && (options.warningLevel() == 0
                        || options.silences(diagnostic.kind().number()));
    }

    private static String identity(Diagnostic diagnostic) {
        return diagnostic.kind() == DiagnosticKind.MISSING_HEADER ? diagnostic.message() : diagnostic.toString();
    }

    /** Under {@code -we} only t3make's warnings become errors, so that every project that it builds still builds. */
    private void show(Diagnostic diagnostic) {
        int number = diagnostic.kind().number();
        Severity severity = number != 0 && options.warningsAreErrors() ? Severity.ERROR : diagnostic.severity();
        String message =
                diagnostic.message() + (number != 0 && options.showsWarningNumbers() ? " [" + number + "]" : "");
        hasErrors |= severity == Severity.ERROR;
        shown.add(frontEnd.withSourceLine(new Diagnostic(severity, diagnostic.range(), message, diagnostic.kind())));
    }

    boolean hasErrors() {
        return hasErrors;
    }

    List<Diagnostic> diagnostics() {
        return shown;
    }
}
