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
 * @param libraryFiles those of the sources that are not the author's own
 */
public record GameInfo(Path image, List<SourceFile> sources, Set<SourceFile> libraryFiles) {
    private static final Pattern LIBRARY_ANCHOR = Pattern.compile("(?i)_main\\.t|t3\\.h|adv3\\.h|advlite\\.h");

    public GameInfo {
        sources = List.copyOf(sources);
        libraryFiles = Set.copyOf(libraryFiles);
    }

    /** For an image that does not say which files came from a library. */
    public GameInfo(Path image, List<SourceFile> sources) {
        this(image, sources, ofStandardLibraries(sources));
    }

    /** Whether the image was built with {@code -d}, and so can be stepped. */
    public boolean debuggable() {
        return !sources.isEmpty();
    }

    /** The files in or under the folder of a file that only the system library, adv3 or adv3Lite has. */
    private static Set<SourceFile> ofStandardLibraries(List<SourceFile> sources) {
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
