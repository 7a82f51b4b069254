package tadpole.vm.make.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tadpole.vm.disk.Folders;
import tadpole.vm.disk.ScratchFolder;

/**
 * What a build takes from the machine that it runs on.
 *
 * @param includeFolders those of {@code T3_INCDIR}
 * @param userFolders those of {@code T3_USERLIBDIR}, which come before even a project's {@code -FL}
 * @param libraryFolders those of {@code T3_USERLIBDIR}, {@code T3_LIBDIR} and {@code TADSLIB}, then those of the settings
 * @param installations the folders of an installed TADS, each of which holds {@code include} and {@code lib}
 * @param cacheFolder where Tadpole may keep files that it can make again
 */
public record Environment(
        List<Path> includeFolders,
        List<Path> userFolders,
        List<Path> libraryFolders,
        List<Path> installations,
        Path cacheFolder) {

    public Environment {
        includeFolders = List.copyOf(includeFolders);
        userFolders = List.copyOf(userFolders);
        libraryFolders = List.copyOf(libraryFolders);
        installations = List.copyOf(installations);
        cacheFolder = cacheFolder.toAbsolutePath().normalize();
    }

    /** This user's environment, with the library folders of their settings. */
    public static Environment ofUser(List<Path> libraryFolders) {
        Path home = Path.of(System.getProperty("user.home", ""));
        Environment usual = of(System.getProperty("os.name", ""), System.getenv(), home, libraryFolders);
        return Folders.canWriteIn(usual.cacheFolder) ? usual : usual.withTemporaryCache();
    }

    /** Where this user's cache is, if it can be written. Asking makes no folder. */
    public static Path usualCacheFolder() {
        Path home = Path.of(System.getProperty("user.home", ""));
        return userCache(System.getProperty("os.name", ""), System.getenv(), home)
                .toAbsolutePath();
    }

    /** For an account without a home, as on a build server. A fixed name in a shared folder could be anyone's. */
    private Environment withTemporaryCache() {
        try {
            return new Environment(
                    includeFolders,
                    userFolders,
                    libraryFolders,
                    installations,
                    ScratchFolder.create().path());
        } catch (IOException unwritable) {
            return this;
        }
    }

    /** Nothing but the bundled system library and the given folders, whatever is installed. */
    public static Environment isolated(Path cacheFolder, List<Path> libraryFolders) {
        return new Environment(List.of(), List.of(), libraryFolders, List.of(), cacheFolder);
    }

    /** With further library folders, which come before all the others. */
    public Environment searchingFirst(List<Path> folders) {
        List<Path> libraries = new ArrayList<>(folders);
        libraries.addAll(libraryFolders);
        return new Environment(includeFolders, userFolders, libraries, installations, cacheFolder);
    }

    public Environment withoutInstallations() {
        return new Environment(includeFolders, userFolders, libraryFolders, List.of(), cacheFolder);
    }

    static Environment of(String system, Map<String, String> variables, Path home, List<Path> ownFolders) {
        List<Path> userFolders = folders(variables, "T3_USERLIBDIR");
        List<Path> libraries = new ArrayList<>(userFolders);
        libraries.addAll(folders(variables, "T3_LIBDIR"));
        libraries.addAll(folders(variables, "TADSLIB"));
        for (Path folder : ownFolders) {
            libraries.add(folder.toAbsolutePath().normalize());
        }
        return new Environment(
                folders(variables, "T3_INCDIR"),
                userFolders,
                libraries,
                installations(variables),
                userCache(system, variables, home));
    }

    private static Path userCache(String system, Map<String, String> variables, Path home) {
        String named = variables.getOrDefault(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME", "");
        Path caches =
                named.isBlank() ? home.resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache") : Path.of(named);
        return caches.resolve("tadpole");
    }

    /** An installation is known by its compiler on the PATH, or by the Windows installer's usual folder. */
    private static List<Path> installations(Map<String, String> variables) {
        List<Path> candidates = new ArrayList<>();
        for (Path folder : folders(variables, variables.containsKey("Path") ? "Path" : "PATH")) {
            if (Files.isRegularFile(folder.resolve("t3make.exe"))) {
                candidates.add(folder);
            } else if (Files.isRegularFile(folder.resolve("t3make"))) {
                Path realFolder = FileNames.folderOf(realPath(folder.resolve("t3make")));
                candidates.add(realFolder.resolveSibling("share/frobtads/tads3"));
            }
        }
        for (String variable : List.of("ProgramFiles(x86)", "ProgramFiles")) {
            for (Path folder : folders(variables, variable)) {
                candidates.add(folder.resolve("TADS 3"));
            }
        }
        List<Path> found = new ArrayList<>();
        for (Path candidate : candidates) {
            if (!found.contains(candidate) && Files.isDirectory(candidate.resolve("lib"))) {
                found.add(candidate);
            }
        }
        return found;
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file;
        }
    }

    private static List<Path> folders(Map<String, String> variables, String name) {
        List<Path> folders = new ArrayList<>();
        for (String entry : variables.getOrDefault(name, "").split(File.pathSeparator, -1)) {
            Path folder = entry.isBlank() ? null : FileNames.resolve(Path.of("").toAbsolutePath(), entry);
            if (folder != null) {
                folders.add(folder);
            }
        }
        return folders;
    }
}
