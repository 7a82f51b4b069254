package tadpole.vm.compiler.source;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of source, as far as its first line goes. Text that a macro's definition supplied has the place where the macro was used.
 *
 * @param line counted from 1; 0 for a whole file
 * @param column counted from 1, in UTF-16 units; 0 if only the line is known
 * @param macro the innermost macro that the text came through
 * @param moreLines how many lines it runs on for
 */
public record SourceRange(
        SourceText source,
        int line,
        int column,
        int length,
        @Nullable MacroOrigin macro,
        int moreLines) {
    /** For what has no place in any file, such as a command-line option. */
    public static final SourceRange NONE = wholeFile("");

    public SourceRange(SourceText source, int line, int column, int length) {
        this(source, line, column, length, null, 0);
    }

    /** A file whose text is not at hand. */
    public static SourceRange wholeFile(String file) {
        return at(file, 0, 0);
    }

    /** A place in a file whose text is not at hand. */
    public static SourceRange at(String file, int line, int column) {
        return new SourceRange(new SourceText(file, ""), line, column, 0);
    }

    public String file() {
        return source.name();
    }

    public int lastLine() {
        return line + moreLines;
    }

    public SourceRange firstLine() {
        return new SourceRange(source, line, column, length, macro, 0);
    }

    /** This range, extended to the end of {@code last} if that is further on in the same file. */
    public SourceRange to(SourceRange last) {
        int extended = last.line == line ? Math.max(length, last.column + last.length - column) : length;
        int more = Math.max(moreLines, last.lastLine() - line);
        return last.source == source && (extended > length || more > moreLines)
                ? new SourceRange(source, line, column, extended, macro, more)
                : this;
    }

    /** As {@code file:line:column}, without the parts that are not known. */
    @Override
    public String toString() {
        return file() + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
