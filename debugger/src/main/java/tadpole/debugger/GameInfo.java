package tadpole.debugger;

import java.nio.file.Path;
import java.util.List;

/**
 * A loaded image.
 *
 * @param sources each source file once, in the image's order; empty for a release image
 */
public record GameInfo(Path image, List<SourceFile> sources) {
    public GameInfo {
        sources = List.copyOf(sources);
    }

    /** Whether the image was built with {@code -d}, and so can be stepped. */
    public boolean debuggable() {
        return !sources.isEmpty();
    }
}
