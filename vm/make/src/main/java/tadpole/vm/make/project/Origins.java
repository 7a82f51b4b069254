package tadpole.vm.make.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Hears how each of a project's folders and modules was found, which decides what its files are called, and whose they are. */
final class Origins {
    final SourceNames names;
    final Ownership ownership;

    private final Path project;

    /** Those of {@code -Fs}, {@code -I}, {@code -FL} and {@code -FI} that travel with the project. */
    private final Set<Path> relativeFolders = new HashSet<>();

    private final Set<Path> shelves = new HashSet<>();

    Origins(Path project) {
        this.project = project;
        names = new SourceNames(project);
        ownership = new Ownership(project);
        relativeFolders.add(project);
    }

    /** A folder that an option names. An absolute path out of the project leads to shared files. */
    void addSearched(Word written, Path folder) {
        if (FileNames.isAbsolute(written.text()) && !folder.startsWith(project)) {
            addShared(folder, "");
        } else {
            relativeFolders.add(folder);
            addRelative(folder);
        }
    }

    void addShelf(Path folder) {
        shelves.add(folder);
        ownership.addShared(folder);
    }

    void addSystemHeaders(Path folder) {
        addShared(folder, "");
    }

    void addLibrary(LibraryHome library) {
        ownership.addLibrary(library.folder());
        for (Path overlay : library.overlays()) {
            if (!travelsWithProject(overlay)) {
                addShared(overlay, names.of(library.folder()));
            }
        }
    }

    /** {@code isAsWritten} if the module is just where the project says, with no searching. */
    void addModule(Word written, Path file, boolean isAsWritten) {
        Path folder = FileNames.folderOf(file);
        if ((isAsWritten && !FileNames.isAbsolute(written.text())) || travelsWithProject(folder)) {
            addRelative(folder);
        } else {
            addShared(folder, folderName(written, file));
        }
    }

    void addMember(Word written, Path file, LibraryHome library) {
        Path folder = FileNames.folderOf(file);
        if (folder.startsWith(library.folder())) {
            return;
        } else if (travelsWithProject(folder) || FileNames.isAbsolute(written.text())) {
            addModule(written, file, false);
            return;
        }
        String name = FileNames.tidy(names.of(library.folder()) + "/" + FileNames.folderPart(written.text()));
        boolean isOwn = !ownership.isLibraryFile(library.file())
                && SearchPath.findIn(library.folder(), written.text(), ".t") != null;
        if (isOwn) {
            addRelative(folder);
        } else {
            addShared(folder, name);
        }
    }

    /** Whether the nearest of the searched folders around one is the project's, and not the machine's. */
    private boolean travelsWithProject(Path folder) {
        for (Path outer = folder; outer != null; outer = outer.getParent()) {
            if (relativeFolders.contains(outer)) {
                return true;
            } else if (shelves.contains(outer)) {
                return false;
            }
        }
        return false;
    }

    private void addRelative(Path folder) {
        names.nameFolder(folder, FileNames.route(project, folder));
        ownership.addNamed(folder);
    }

    private void addShared(Path folder, String name) {
        names.nameFolder(folder, name);
        ownership.addShared(folder);
    }

    /** What the project calls a module's folder. Where it says nothing, a library's folder goes by the library's name. */
    private static String folderName(Word written, Path file) {
        String name = FileNames.isAbsolute(written.text()) ? "" : FileNames.tidy(FileNames.folderPart(written.text()));
        boolean hasOwnFolder = FileNames.hasExtension(FileNames.nameOf(file), ".tl")
                && !Files.exists(file.resolveSibling("system.tl"));
        return name.isEmpty() && hasOwnFolder ? SearchPath.libraryName(written.text()) : name;
    }
}
