package tadpole.vm.compiler.symbol;

import tadpole.vm.compiler.source.SourceRange;

/** Where something is written. Unlike a source range it holds no text, so it can be stored between builds. */
public record SourcePosition(String file, int line, int column, int lastLine) {
    /** For what the compiler itself defines, and for symbols read from an image. */
    public static final SourcePosition NOWHERE = new SourcePosition("", 0, 0);

    public SourcePosition(String file, int line, int column) {
        this(file, line, column, line);
    }

    public static SourcePosition of(SourceRange range) {
        return new SourcePosition(range.file(), range.line(), range.column(), range.lastLine());
    }

    public SourceRange range() {
        return SourceRange.at(file, line, column);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
