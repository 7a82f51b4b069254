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
    final Origins origins;

    private final Diagnostics diagnostics;
    private final Set<Path> ownSources = new LinkedHashSet<>();
    private final LibraryShelves shelves = new LibraryShelves();
    private final Set<Path> ownIncludes = new LinkedHashSet<>();
    private final Set<Path> libraryFolders = new LinkedHashSet<>();
    private final Set<Path> systemIncludes = new LinkedHashSet<>();
    private final Set<Path> overlayIncludes = new LinkedHashSet<>();

    SearchPath(Path project, Arguments arguments, Environment environment, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        origins = new Origins(project);
        ownSources.addAll(named("-Fs", arguments.sourceFolders));
        ownIncludes.addAll(named("-I", arguments.includeFolders));
        List<Path> systemFolders = named("-FL", arguments.systemLibraryFolders);
        if (!systemFolders.isEmpty()) {
            // To t3make, -FL is the system library's folder, which comes after the user's.
            for (Path folder : environment.userFolders()) {
                addShelf(folder);
            }
        }
        for (Path folder : systemFolders) {
            addShelf(folder);
        }
        systemIncludes.addAll(named("-FI", arguments.systemIncludeFolders));
        for (Path folder : environment.includeFolders()) {
            addSystemHeaders(folder);
        }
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
    private List<Path> named(String option, List<Word> words) {
        boolean isSystem = option.equals("-FI") || option.equals("-FL");
        List<Path> folders = new ArrayList<>();
        for (Word word : words) {
            Path folder = FileNames.findFolder(word.base(), word.text());
            if (folder != null) {
                folders.add(folder);
                origins.addSearched(word, folder);
                continue;
            }
            if (!isSystem && FileNames.isForeign(word.text())) {
                folders.addAll(standInsFor(word));
            }
            if (isSystem || FileNames.isAbsolute(word.text())) {
                diagnostics.warning(
                        word.place(),
                        "the " + option + " folder '" + FileNames.portable(word.text())
                                + "' is not on this machine, so " + (isSystem ? "" : "the project's folder and ")
                                + "the usual folders are searched instead");
            }
        }
        return folders;
    }

    /** On its author's machine, such a folder was often the project's own, or one inside it. */
    private static List<Path> standInsFor(Word folder) {
        for (String end : FileNames.ends(FileNames.portable(folder.text()))) {
            Path inner = FileNames.isForeign(end) ? null : FileNames.findFolder(folder.base(), end);
            if (inner != null) {
                return List.of(inner, folder.base());
            }
        }
        return List.of(folder.base());
    }

    /** The user may name a whole TADS folder, or its {@code lib}, or a folder of libraries, or one library's folder. */
    private void addSystemFolder(Path folder) {
        addShelf(folder);
        if (Files.isDirectory(folder.resolve("lib"))) {
            addShelf(folder.resolve("lib"));
        }
        for (Path headers : List.of(folder.resolve("include"), folder.resolveSibling("include"), folder)) {
            if (Files.isRegularFile(headers.resolve("tads.h"))) {
                addSystemHeaders(headers);
            }
        }
    }

    private void addShelf(Path folder) {
        shelves.add(folder);
        origins.addShelf(folder);
    }

    private void addSystemHeaders(Path folder) {
        systemIncludes.add(folder);
        origins.addSystemHeaders(folder);
    }

    /** Takes up a library that the project names. */
    LibraryHome addLibrary(Path file, Word name) {
        return use(LibraryHome.of(file, name.text(), shelves));
    }

    /** Takes up a library that another names. */
    LibraryHome addLibrary(Path file, Word name, LibraryHome outer) {
        return use(outer.inner(file, name.text(), shelves));
    }

    /** The folders of each library that is used are searched for headers. */
    private LibraryHome use(LibraryHome home) {
        libraryFolders.add(home.folder());
        overlayIncludes.addAll(home.headerOverlays());
        origins.addLibrary(home);
        return home;
    }

    List<Path> includeFolders() {
        Set<Path> folders = new LinkedHashSet<>(ownIncludes);
        folders.addAll(libraryFolders);
        folders.addAll(systemIncludes);
        folders.addAll(overlayIncludes);
        return List.copyOf(folders);
    }

    /** Finds a source or library that the project names, perhaps without its extension. */
    @Nullable
    Path find(Word name, String extension) {
        Path asWritten = findIn(name.base(), name.text(), extension);
        Path found = asWritten != null ? asWritten : firstIn(ownSources, name.text(), extension);
        found = found != null ? found : findElsewhere(name, extension);
        if (found != null) {
            origins.addModule(name, found, asWritten != null);
        }
        return found;
    }

    /** Finds a member of a library. */
    @Nullable
    Path find(Word name, String extension, LibraryHome library) {
        List<Path> folders = new ArrayList<>(List.of(library.folder()));
        folders.addAll(ownSources);
        folders.addAll(library.overlays());
        Path found = firstIn(folders, name.text(), extension);
        found = found != null ? found : findElsewhere(name, extension);
        if (found != null) {
            origins.addMember(name, found, library);
        }
        return found;
    }

    private @Nullable Path findElsewhere(Word name, String extension) {
        Path found = firstIn(shelves.folders(), name.text(), extension);
        String written = FileNames.portable(name.text());
        if (found == null && !FileNames.isForeign(written) && written.contains("/")) {
            Set<Path> folders = new LinkedHashSet<>(libraryFolders);
            folders.addAll(shelves.folders());
            found = firstIn(
                    LibraryShelves.placesOf(FileNames.folderPart(written), folders),
                    written.substring(written.lastIndexOf('/') + 1),
                    extension);
        }
        return found != null ? found : findMoved(name, extension);
    }

    /** A name may hold the way to a library on its author's machine, so ever shorter ends of it are tried on ours. */
    private @Nullable Path findMoved(Word name, String extension) {
        List<Path> folders = new ArrayList<>(ownSources);
        folders.addAll(libraryFolders);
        folders.addAll(shelves.folders());
        String written = FileNames.portable(name.text());
        boolean isForeign = FileNames.isForeign(written);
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
        // A mistyped folder of the author's own must not lead to a library's source of the same name.
        List<String> ends = new ArrayList<>(isForeign || isLibrary ? FileNames.ends(written) : List.of(written));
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

    private static @Nullable Path firstIn(Iterable<Path> folders, String name, String extension) {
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
