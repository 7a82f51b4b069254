package tadpole.debugger;

/**
 * A source file as the image names it.
 *
 * @param recordedPath the builder's path, which may be relative or belong to another machine or system
 */
public record SourceFile(String recordedPath) {
    public String fileName() {
        return recordedPath.substring(Math.max(recordedPath.lastIndexOf('/'), recordedPath.lastIndexOf('\\')) + 1);
    }
}
