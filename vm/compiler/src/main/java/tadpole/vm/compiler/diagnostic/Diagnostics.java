package tadpole.vm.compiler.diagnostic;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import tadpole.vm.compiler.source.SourceRange;

/** Collects diagnostics in the order reported. Not thread-safe: each module that is compiled has its own. */
public final class Diagnostics {
    /** Diagnostics beyond this many are counted but not kept, except for the first error and the first of each kind. */
    public static final int MAX_KEPT = 1000;

    private final List<Diagnostic> kept = new ArrayList<>();
    private final Set<DiagnosticKind> kinds = EnumSet.noneOf(DiagnosticKind.class);
    private final boolean pedantic;
    private int errorCount;
    private int warningCount;
    private boolean closed;

    public Diagnostics() {
        this(false);
    }

    /** @param pedantic whether to take the warnings that only {@code -w2} asks for */
    public Diagnostics(boolean pedantic) {
        this.pedantic = pedantic;
    }

    public boolean isPedantic() {
        return pedantic;
    }

    public void error(SourceRange range, String message) {
        add(new Diagnostic(Severity.ERROR, range, message));
    }

    /** Reports a header that cannot be read, and ignores all that follows, which would mostly be its consequences. */
    public void missingHeader(SourceRange range, String message) {
        add(new Diagnostic(Severity.ERROR, range, message, DiagnosticKind.MISSING_HEADER));
        closed = true;
    }

    /** A warning that t3make gives too. */
    public void warning(DiagnosticKind kind, SourceRange range, String message) {
        add(new Diagnostic(Severity.WARNING, range, message, kind));
    }

    /** A warning that t3make lacks, and that therefore never fails a build. */
    public void warning(SourceRange range, String message) {
        add(new Diagnostic(Severity.WARNING, range, message));
    }

    public void note(SourceRange range, String message) {
        add(new Diagnostic(Severity.NOTE, range, message));
    }

    public void add(Diagnostic diagnostic) {
        if (closed || (diagnostic.kind().isPedantic() && !pedantic)) {
            return;
        }
        boolean isError = diagnostic.severity() == Severity.ERROR;
        if (kinds.add(diagnostic.kind()) || kept.size() < MAX_KEPT || (isError && errorCount == 0)) {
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
