package tadpole.vm.make.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.Diagnostics;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.disk.FileErrors;

/**
 * Where sources, libraries and headers are looked for: in the project's options, the environment's folders, an
 * installed TADS, and last the bundled system library.
 */
final class SearchPath {
    private final Diagnostics diagnostics;
    private final Set<Path> ownSources = new LinkedHashSet<>();
    private final Set<Path> systemSources = new LinkedHashSet<>();
    private final Set<Path> ownIncludes = new LinkedHashSet<>();
    private final Set<Path> libraryFolders = new LinkedHashSet<>();
    private final Set<Path> systemIncludes = new LinkedHashSet<>();

    SearchPath(Arguments arguments, Environment environment, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        addNamed("-Fs", arguments.sourceFolders, ownSources);
        addNamed("-I", arguments.includeFolders, ownIncludes);
        addNamed("-FL", arguments.systemLibraryFolders, systemSources);
        addNamed("-FI", arguments.systemIncludeFolders, systemIncludes);
        systemIncludes.addAll(environment.includeFolders());
        for (Path folder : environment.libraryFolders()) {
            addSystemFolder(folder);
        }
        for (Path folder : environment.installations()) {
            addSystemFolder(folder);
        }
        try {
            addSystemFolder(BundledLibrary.unpack(environment.cacheFolder()));
        } catch (IOException e) {
            diagnostics.error(
                    SourceRange.wholeFile(environment.cacheFolder().toString()),
                    "cannot unpack the system library here: " + FileErrors.describe(e));
        }
    }

    /** A relative folder that is missing is passed over in silence, as projects are full of them. */
    private void addNamed(String option, List<Word> names, Set<Path> folders) {
        for (Word name : names) {
            Path folder = FileNames.findFolder(name.base(), name.text());
            if (folder != null) {
                folders.add(folder);
            } else if (FileNames.isAbsolute(name.text()) || option.equals("-FI") || option.equals("-FL")) {
                diagnostics.warning(
                        name.place(),
                        "the " + option + " folder '" + FileNames.portable(name.text())
                                + "' is not on this machine, so the usual folders are searched instead");
            }
        }
    }

    /** The user may name a whole TADS folder, or its {@code lib}, or a folder of libraries, or one library's folder. */
    private void addSystemFolder(Path folder) {
        systemSources.add(folder);
        if (Files.isDirectory(folder.resolve("lib"))) {
            systemSources.add(folder.resolve("lib"));
        }
        for (Path headers : List.of(folder.resolve("include"), folder.resolveSibling("include"), folder)) {
            if (Files.isRegularFile(headers.resolve("tads.h"))) {
                systemIncludes.add(headers);
            }
        }
    }

    /** The folder of each library that is used is searched for headers. */
    void addLibrary(Path file) {
        libraryFolders.add(FileNames.folderOf(file));
    }

    List<Path> includeFolders() {
        Set<Path> folders = new LinkedHashSet<>(ownIncludes);
        folders.addAll(libraryFolders);
        folders.addAll(systemIncludes);
        return List.copyOf(folders);
    }

    /** Finds a source or library, whose name may lack its extension. */
    @Nullable
    Path find(Word name, String extension) {
        List<Path> folders = new ArrayList<>(List.of(name.base()));
        folders.addAll(ownSources);
        folders.addAll(systemSources);
        Path found = firstIn(folders, name.text(), extension);
        return found != null ? found : findMoved(name, extension);
    }

    /** A name may hold the way to a library on its author's machine, so ever shorter ends of it are tried on ours. */
    private @Nullable Path findMoved(Word name, String extension) {
        List<Path> folders = new ArrayList<>(ownSources);
        folders.addAll(libraryFolders);
        folders.addAll(systemSources);
        String written = FileNames.portable(name.text());
        boolean isForeign = FileNames.isAbsolute(written) || written.startsWith("../");
        if (isForeign) {
            folders.add(0, name.base());
        }
        for (String end : ends(written, extension, isForeign)) {
            Path found = firstIn(folders, end, extension);
            if (found != null) {
                if (isForeign) {
                    diagnostics.warning(name.place(), "'" + written + "' is not on this machine; using " + found);
                }
                return found;
            }
        }
        return null;
    }

    private static List<String> ends(String written, String extension, boolean isForeign) {
        boolean isLibrary = extension.equals(".tl");
        List<String> ends = new ArrayList<>(List.of(written));
        // A mistyped folder of the author's own must not lead to a library's source of the same name.
        if (isForeign || isLibrary) {
            for (int slash = written.indexOf('/'); slash >= 0; slash = written.indexOf('/', slash + 1)) {
                ends.add(written.substring(slash + 1));
            }
        }
        if (isLibrary) {
            String stem = libraryName(written);
            ends.add(stem + "/" + stem);
        }
        return ends;
    }

    /** The last part of a library's path, without the extension. */
    static String libraryName(String written) {
        String portable = FileNames.portable(written);
        String name = portable.substring(portable.lastIndexOf('/') + 1);
        return FileNames.hasExtension(name, ".tl") ? name.substring(0, name.length() - ".tl".length()) : name;
    }

    private static @Nullable Path firstIn(List<Path> folders, String name, String extension) {
        for (Path folder : folders) {
            Path found = findIn(folder, name, extension);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    static @Nullable Path findIn(Path folder, String name, String extension) {
        Path found = FileNames.findFile(folder, name + extension);
        boolean hasExtension = name.lastIndexOf('.') > FileNames.portable(name).lastIndexOf('/');
        return found == null && hasExtension ? FileNames.findFile(folder, name) : found;
    }
}
