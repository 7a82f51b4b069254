package tadpole.debugger;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A loaded image.
 *
 * @param sources each source file once, in the image's order; empty for a release image
 */
public record GameInfo(Path image, List<SourceFile> sources) {
    private static final Pattern LIBRARY_ANCHOR = Pattern.compile("(?i)_main\\.t|t3\\.h|adv3\\.h|advlite\\.h");

    public GameInfo {
        sources = List.copyOf(sources);
    }

    /** Whether the image was built with {@code -d}, and so can be stepped. */
    public boolean debuggable() {
        return !sources.isEmpty();
    }

    /**
     * The files of the system library, adv3 and adv3Lite. An image does not say which files came from a library, so
     * these are the ones in or under the folder of a file that only a library has.
     */
    public Set<SourceFile> libraryFiles() {
        List<String> folders = sources.stream()
                .filter(file -> LIBRARY_ANCHOR.matcher(file.fileName()).matches())
                .map(file -> file.recordedPath()
                        .substring(
                                0,
                                file.recordedPath().length() - file.fileName().length()))
                .filter(folder -> !folder.isEmpty())
                .toList();
        return sources.stream()
                .filter(file -> folders.stream().anyMatch(file.recordedPath()::startsWith))
                .collect(Collectors.toUnmodifiableSet());
    }
}
