package tadpole.debugger;

import org.jspecify.annotations.Nullable;

/** A line of a source file, counted from 1. */
public record SourceLocation(SourceFile file, int line) {
    @Override
    public String toString() {
        return file.fileName() + ":" + line;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceLocation that && line == that.line && file.equals(that.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode() * 31 + line;
    }
}
