package tadpole.vm.compiler.diagnostic;

import java.util.ArrayList;
import java.util.List;
import tadpole.vm.compiler.source.SourceRange;

/** Collects diagnostics in the order reported. Not thread-safe: each module that is compiled has its own. */
public final class Diagnostics {
    /** Diagnostics beyond this many are counted but not kept, except for the first error. */
    public static final int MAX_KEPT = 1000;

    private final List<Diagnostic> kept = new ArrayList<>();
    private int errorCount;
    private int warningCount;

    public void error(SourceRange range, String message) {
        add(new Diagnostic(Severity.ERROR, range, message));
    }

    public void warning(SourceRange range, String message) {
        add(new Diagnostic(Severity.WARNING, range, message));
    }

    public void note(SourceRange range, String message) {
        add(new Diagnostic(Severity.NOTE, range, message));
    }

    public void add(Diagnostic diagnostic) {
        boolean isError = diagnostic.severity() == Severity.ERROR;
        if (kept.size() < MAX_KEPT || (isError && errorCount == 0)) {
            kept.add(diagnostic);
        }
        if (isError) {
            errorCount++;
        } else if (diagnostic.severity() == Severity.WARNING) {
            warningCount++;
        }
    }

    public void addAll(List<Diagnostic> diagnostics) {
        diagnostics.forEach(this::add);
    }

    public boolean hasErrors() {
        return errorCount > 0;
    }

    public int errorCount() {
        return errorCount;
    }

    public int warningCount() {
        return warningCount;
    }

    public List<Diagnostic> all() {
        return List.copyOf(kept);
    }
}
