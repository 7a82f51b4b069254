package tadpole.vm.make.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The two libraries that stories are written on. */
public enum StoryLibrary {
    ADV3("adv3.h"),
    ADV3_LITE("advlite.h");

    private final String header;

    StoryLibrary(String header) {
        this.header = header;
    }

    /** The one whose header is among some files. */
    public static Optional<StoryLibrary> among(Collection<Path> files) {
        return Stream.of(values())
                .filter(library ->
                        files.stream().anyMatch(file -> FileNames.nameOf(file).equalsIgnoreCase(library.header)))
                .findFirst();
    }

    /** The headers that each of a story's modules should include, in order. None if it is on neither library. Uses the disk. */
    public static List<String> headersOf(Project project) {
        List<Path> folders =
                project.sources().stream().map(FileNames::folderOf).distinct().toList();
        String language = project.options().defines().getOrDefault("LANGUAGE", "en_us") + ".h";
        for (StoryLibrary library : values()) {
            if (holds(folders, library.header)) {
                return library == ADV3 && holds(folders, language)
                        ? List.of(library.header, language)
                        : List.of(library.header);
            }
        }
        return List.of();
    }

    private static boolean holds(List<Path> folders, String file) {
        return folders.stream().anyMatch(folder -> FileNames.findFile(folder, file) != null);
    }
}
