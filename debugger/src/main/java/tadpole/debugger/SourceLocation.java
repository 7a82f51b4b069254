package tadpole.debugger;

/** A line of a source file, counted from 1. */
public record SourceLocation(SourceFile file, int line) {
    @Override
    public String toString() {
        return file.fileName() + ":" + line;
    }
}
