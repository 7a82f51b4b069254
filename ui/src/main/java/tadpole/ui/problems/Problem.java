package tadpole.ui.problems;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.vm.compiler.diagnostic.Diagnostic;
import tadpole.vm.compiler.diagnostic.Severity;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.language.answer.Fix;
import tadpole.vm.language.answer.Span;

/**
 * Something that a build, or a check of the text as it is typed, found wrong.
 *
 * @param file the project file, if the problem has no place of its own
 * @param line counted from 1; 0 for the whole file
 * @param column counted from 1; 0 for the whole line
 * @param isLive whether its place is in the text as it stands, and not as it was saved
 */
public record Problem(
        Severity severity,
        Path file,
        int line,
        int column,
        int length,
        String message,
        List<Fix> fixes,
        boolean isLive) {
    public static Problem of(tadpole.vm.language.answer.Problem found) {
        Span span = found.span();
        int length = span.line() == span.endLine() ? span.endColumn() - span.column() : 0;
        return new Problem(
                found.severity(),
                span.file(),
                span.line(),
                span.column(),
                length,
                found.message(),
                found.fixes(),
                true);
    }

    public static Problem of(Diagnostic diagnostic, Path projectFile) {
        SourceRange range = diagnostic.range();
        return new Problem(
                diagnostic.severity(),
                fileOf(range, projectFile),
                range.line(),
                range.column(),
                range.length(),
                diagnostic.message(),
                List.of(),
                false);
    }

    public SourceLocation location() {
        return new SourceLocation(new SourceFile(file.toString()), Math.max(1, line));
    }

    /** Such as {@code cellar.t:41}. */
    String place() {
        return file.getFileName() + (line > 0 ? ":" + line : "");
    }

    private static Path fileOf(SourceRange range, Path projectFile) {
        try {
            return range.file().isEmpty() ? projectFile : projectFile.resolveSibling(range.file());
        } catch (InvalidPathException notAFile) {
            return projectFile;
        }
    }
}
