package tadpole.vm.image;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * One entry of the source file list. A file has an entry for every module that included it.
 *
 * @param path what the game calls the file
 * @param master the index of the first entry for the same file
 * @param route the way to the file from the image's folder, for debuggers. Empty unless Tadpole's compiler recorded it.
 */
public record SourceRecord(String path, int master, List<Line> lines, String route, Owner owner) {
    /** The block that holds the routes. As with {@link Passage#BLOCK}, its name has the layout's version. */
    static final String ROUTE_BLOCK = "TRT1";

    /** The code pool address of a line's code. */
    public record Line(int number, int address) {}

    /** Whose file it is, which only an image with an {@link Outline} says. */
    public enum Owner {
        UNKNOWN,
        AUTHOR,
        LIBRARY
    }

    public SourceRecord(String path, int master, List<Line> lines) {
        this(path, master, lines, "");
    }

    public SourceRecord(String path, int master, List<Line> lines, String route) {
        this(path, master, lines, route, Owner.UNKNOWN);
    }

    /** Where the file is, if it has stayed put or moved along with the image. Without a route, just its {@link #path}. */
    public String placeFrom(Path imageFile) {
        if (route.isEmpty()) {
            return path;
        }
        try {
            Path way = Path.of(route);
            boolean hasForeignDrive = route.startsWith(":/", 1) && !way.isAbsolute();
            return hasForeignDrive
                    ? route
                    : imageFile.toAbsolutePath().resolveSibling(way).normalize().toString();
        } catch (InvalidPathException ofAnotherSystem) {
            return route;
        }
    }
}
