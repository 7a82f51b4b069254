package tadpole.debugger;

import org.jspecify.annotations.Nullable;

/**
 * A source file of an image.
 *
 * @param recordedPath where the image says that it is. An image of Tadpole's gives the way there, which makes this
 *     absolute; in any other it is the builder's path, which may be relative or belong to another machine or system.
 */
public record SourceFile(String recordedPath) {
    public String fileName() {
        return recordedPath.substring(Math.max(recordedPath.lastIndexOf('/'), recordedPath.lastIndexOf('\\')) + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceFile file && recordedPath.equals(file.recordedPath);
    }

    @Override
    public int hashCode() {
        return recordedPath.hashCode();
    }
}
