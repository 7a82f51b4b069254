package tadpole.debugger;

/** Some lines of a source file, counted from 1, with both ends included. */
public record SourceSpan(SourceFile file, int first, int last) {
    public SourceLocation start() {
        return new SourceLocation(file, first);
    }

    public boolean contains(SourceLocation location) {
        return location.line() >= first && location.line() <= last && file.equals(location.file());
    }

    @Override
    public String toString() {
        return start() + (last > first ? "-" + last : "");
    }
}
