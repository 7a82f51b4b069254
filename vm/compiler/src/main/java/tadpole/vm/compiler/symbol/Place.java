package tadpole.vm.compiler.symbol;

import tadpole.vm.compiler.source.SourceRange;

/** Where something is written. Unlike a source range it holds no text, so it can be stored between builds. */
public record Place(String file, int line, int column) {
    /** For what the compiler itself defines, and for symbols read from an image. */
    public static final Place NOWHERE = new Place("", 0, 0);

    public static Place of(SourceRange range) {
        return new Place(range.file(), range.line(), range.column());
    }

    public SourceRange range() {
        return SourceRange.at(file, line, column);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
