package tadpole.vm.make.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The machine's library folders, seen as one tree. A folder may hold libraries or be one library's own, and so the
 * {@code adv3Lite/swedish} of a project can be in several places, under several names.
 */
final class LibraryShelves {
    private final Set<Path> folders = new LinkedHashSet<>();

    void add(Path folder) {
        folders.add(folder);
    }

    List<Path> folders() {
        return List.copyOf(folders);
    }

    /** The existing folders that stand for a relative path, the first library folder's first. */
    List<Path> placesOf(String path) {
        return placesOf(path, folders);
    }

    static List<Path> placesOf(String path, Iterable<Path> shelves) {
        List<String> names = List.of(path.split("/", -1));
        Set<Path> places = new LinkedHashSet<>();
        for (Path shelf : shelves) {
            addIfThere(shelf, names, places);
            for (int i = 0; i < names.size(); i++) {
                List<String> rest = names.subList(i + 1, names.size());
                if (isHomeOf(names.get(i), shelf)) {
                    addIfThere(shelf, rest, places);
                }
                Path inner = i == 0 ? null : FileNames.findFolder(shelf, names.get(i));
                if (inner != null && holds(inner, names.get(i) + ".tl")) {
                    addIfThere(inner, rest, places);
                }
            }
        }
        return new ArrayList<>(places);
    }

    private static void addIfThere(Path folder, List<String> names, Set<Path> places) {
        Path place = FileNames.findFolder(folder, String.join("/", names));
        if (place != null) {
            places.add(place);
        }
    }

    /** A download is often named for its repository or version, as {@code adv3lite-1.6} is. */
    private static boolean isHomeOf(String library, Path folder) {
        String name = FileNames.nameOf(folder).toLowerCase(Locale.ROOT);
        String wanted = library.toLowerCase(Locale.ROOT);
        // Any folder of libraries may be called lib, and so may a folder of the author's own.
        return (name.equals(wanted) && !name.equals("lib"))
                || holds(folder, library + ".tl")
                || (name.contains(wanted) && holds(folder, library + ".t"));
    }

    private static boolean holds(Path folder, String file) {
        return Files.isDirectory(folder) && FileNames.findFile(folder, file) != null;
    }
}
