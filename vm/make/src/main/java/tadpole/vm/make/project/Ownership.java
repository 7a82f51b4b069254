package tadpole.vm.make.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the files of libraries from a project's own. Once the project has been read, asking uses no disk. */
public final class Ownership {
    /** A folder with one of these is a standard library, even if it has been copied into the project. */
    private static final List<String> STANDARD_FILES = List.of("system.tl", "tadsgen.h", "adv3.tl", "adv3Lite.tl");

    private final Path project;
    private final Set<Path> libraries = new HashSet<>();
    private final Set<Path> ownFolders = new HashSet<>();

    /** The shared folders that the project is itself inside. They yield to its own. */
    private final Set<Path> enclosing = new HashSet<>();

    Ownership(Path project) {
        this.project = project;
        ownFolders.add(project);
    }

    /** For a folder that is known to be shared, wherever it is. */
    void addShared(Path folder) {
        (project.startsWith(folder) ? enclosing : libraries).add(folder);
    }

    /** For the folder of a {@code .tl}, which inside the project may be no more than a list of the author's files. */
    void addLibrary(Path folder) {
        if (folder.startsWith(project)) {
            addNamed(folder);
        } else {
            addShared(folder);
        }
    }

    /** For a folder that the project reaches by a relative path. */
    void addNamed(Path folder) {
        if (ownFolders.add(folder) && (isStandard(folder) || isLinkOut(folder))) {
            addShared(folder);
        }
    }

    private static boolean isStandard(Path folder) {
        for (String name : STANDARD_FILES) {
            if (FileNames.findFile(folder, name) != null) {
                return true;
            }
        }
        return false;
    }

    private boolean isLinkOut(Path folder) {
        try {
            return folder.startsWith(project) && !folder.toRealPath().startsWith(project.toRealPath());
        } catch (IOException gone) {
            return false;
        }
    }

    /** Takes an absolute path, which need not be one of the project's files. */
    public boolean isLibraryFile(Path file) {
        return isUnder(libraries, file) || (isUnder(enclosing, file) && !isUnder(ownFolders, file));
    }

    private static boolean isUnder(Set<Path> folders, Path file) {
        for (Path folder : folders) {
            if (file.startsWith(folder)) {
                return true;
            }
        }
        return false;
    }
}
