package tadpole.vm.make.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Where one library's files are.
 *
 * @param file its {@code .tl}
 * @param overlays its other folders, which supply what the folder of that file lacks
 */
record LibraryHome(Path file, List<Path> overlays) {
    /** For a library that a project names. */
    static LibraryHome of(Path file, String written, LibraryShelves shelves) {
        return of(file, written, List.of(), shelves);
    }

    /** For a library that this one names. */
    LibraryHome inner(Path innerFile, String written, LibraryShelves shelves) {
        List<Path> places = new ArrayList<>();
        // One that does not exist still leads #include "../kit.h" from an overlay to the library under it.
        for (Path outer : folders()) {
            Path existing = FileNames.findFolder(outer, FileNames.folderPart(written));
            Path place = existing != null ? existing : FileNames.resolve(outer, FileNames.folderPart(written));
            if (place != null) {
                places.add(place);
            }
        }
        return of(innerFile, written, places, shelves);
    }

    private static LibraryHome of(Path file, String written, List<Path> known, LibraryShelves shelves) {
        Set<Path> places = new LinkedHashSet<>(known);
        String folder = FileNames.folderPart(written);
        String lastName = folder.substring(folder.lastIndexOf('/') + 1);
        if (!folder.isEmpty() && !FileNames.isForeign(written)) {
            places.addAll(shelves.placesOf(folder));
        } else if (!lastName.isEmpty() && !lastName.equals("..")) {
            places.addAll(shelves.placesOf(lastName));
        }
        // The system library's versions are never mixed: each has start-up code that goes with its own headers.
        if (!FileNames.stemOf(file).equalsIgnoreCase("system")) {
            places.addAll(shelves.placesOf(FileNames.stemOf(file)));
        }
        places.remove(FileNames.folderOf(file));
        return new LibraryHome(file, List.copyOf(places));
    }

    Path folder() {
        return FileNames.folderOf(file);
    }

    /** In the order of searching. */
    List<Path> folders() {
        List<Path> folders = new ArrayList<>(List.of(folder()));
        folders.addAll(overlays);
        return folders;
    }

    /** Whether an overlay is a whole other version of the library, and no mere addition to it. */
    boolean isCopy(Path overlay) {
        return FileNames.findFile(overlay, FileNames.nameOf(file)) != null;
    }

    /** The folders that have a resource. A folder of resources is made up from all that add to the library. */
    List<Path> foldersWith(String resource) {
        List<Path> found = new ArrayList<>();
        for (Path folder : folders()) {
            if (FileNames.find(folder, resource) != null && (found.isEmpty() || !isCopy(folder))) {
                found.add(folder);
            }
        }
        return found.isEmpty() ? List.of(folder()) : found;
    }

    /** The overlays that may have a header which the library's own folder lacks. */
    List<Path> headerOverlays() {
        List<Path> found = new ArrayList<>();
        for (Path overlay : overlays) {
            if (!isCopy(overlay) || hasFurtherHeader(overlay)) {
                found.add(overlay);
            }
        }
        return found;
    }

    private boolean hasFurtherHeader(Path overlay) {
        String[] names = overlay.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (FileNames.hasExtension(name, ".h") && FileNames.findFile(folder(), name) == null) {
                return true;
            }
        }
        return false;
    }
}
