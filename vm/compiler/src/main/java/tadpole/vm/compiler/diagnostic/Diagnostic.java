package tadpole.vm.compiler.diagnostic;

import java.util.Locale;
import tadpole.vm.compiler.source.SourceRange;

/** One message for the author. It starts in lower case, has no full stop, and ends with the fix where one is known. */
public record Diagnostic(Severity severity, SourceRange range, String message, DiagnosticKind kind) {
    public Diagnostic(Severity severity, SourceRange range, String message) {
        this(severity, range, message, DiagnosticKind.OTHER);
    }

    /** On one line: {@code cellar.t:41:9: error: undefined symbol 'lamp'}. */
    @Override
    public String toString() {
        String place = range.toString();
        return (place.isEmpty() ? "" : place + ": ") + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
