package tadpole.ui.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Member;

/**
 * A row of the project tree, with the rows under it.
 *
 * @param member what the project file lists, if the row can be taken off that list
 */
record ProjectEntry(
        Kind kind,
        String label,
        Optional<SourceFile> file,
        Optional<Member.Source> member,
        List<ProjectEntry> children) {

    enum Kind {
        PROJECT_FILE,
        SOURCE,
        HEADER,
        SCRIPT,
        FOLDER,
        LIBRARY,
        MISSING_LIBRARY
    }

    /** The system library, and the group for headers and start-up code that come from no other. */
    private static final String SYSTEM = "system";

    private static final Comparator<ProjectEntry> BY_LABEL =
            Comparator.comparing(ProjectEntry::label, String.CASE_INSENSITIVE_ORDER);

    /** The project file, the author's sources in the order of linking and their headers, scripts, and then the libraries. */
    static List<ProjectEntry> of(ProjectView view, List<Path> scripts) {
        Set<Path> unlisted = new HashSet<>(view.headers());
        List<ProjectEntry> libraries = new ArrayList<>();
        List<ProjectEntry> entries = new ArrayList<>(List.of(leaf(Kind.PROJECT_FILE, view.file())));
        List<ProjectEntry> system = new ArrayList<>();
        for (Member member : view.project().members()) {
            if (member instanceof Member.Library library) {
                ProjectEntry entry = library(library, view, unlisted);
                if (entry.label().equals(SYSTEM)) {
                    system.addAll(entry.children());
                } else {
                    libraries.add(entry);
                }
            } else if (member instanceof Member.Source source) {
                if (source.name().equals("_main") && !source.file().startsWith(view.folder())) {
                    system.add(leaf(Kind.SOURCE, source.file()));
                } else {
                    entries.add(listed(source, view));
                }
            }
        }
        for (Path header : view.headers()) {
            if (unlisted.contains(header)) {
                boolean isOwn = header.startsWith(view.folder());
                (isOwn ? entries : system).add(leaf(Kind.HEADER, header));
            }
        }
        entries.addAll(ofScripts(scripts, view.folder()));
        entries.addAll(libraries);
        view.project()
                .missingLibraries()
                .forEach(name -> entries.add(group(Kind.MISSING_LIBRARY, name + " (not found)", List.of())));
        if (!system.isEmpty()) {
            entries.add(group(Kind.LIBRARY, SYSTEM, system));
        }
        return entries;
    }

    /** For an image without its project: the game's own sources, and then the libraries' by folder. */
    static List<ProjectEntry> of(GameInfo game, List<Path> scripts) {
        Set<SourceFile> ofLibraries = game.libraryFiles();
        Map<String, List<ProjectEntry>> byFolder = game.sources().stream()
                .collect(Collectors.groupingBy(
                        file -> ofLibraries.contains(file) ? folderName(file) : "",
                        TreeMap::new,
                        Collectors.mapping(ProjectEntry::leaf, Collectors.toList())));
        Stream<ProjectEntry> sources = byFolder.entrySet().stream().flatMap(folder -> {
            List<ProjectEntry> files =
                    folder.getValue().stream().sorted(BY_LABEL).toList();
            return folder.getKey().isEmpty() ? files.stream() : Stream.of(group(Kind.LIBRARY, folder.getKey(), files));
        });
        return Stream.concat(sources, ofScripts(scripts, FileNames.folderOf(game.image())).stream())
                .toList();
    }

    /** By the folders that they are in. */
    private static List<ProjectEntry> ofScripts(List<Path> scripts, Path home) {
        Map<String, List<ProjectEntry>> byFolder = new LinkedHashMap<>();
        for (Path script : scripts) {
            Path folder = FileNames.folderOf(script);
            byFolder.computeIfAbsent(
                            folder.equals(home) ? "scripts" : FileNames.nameOf(folder), unused -> new ArrayList<>())
                    .add(leaf(Kind.SCRIPT, script));
        }
        return byFolder.entrySet().stream()
                .map(folder -> group(Kind.FOLDER, folder.getKey(), folder.getValue()))
                .toList();
    }

    Optional<Path> script() {
        return file.filter(any -> kind == Kind.SCRIPT).map(source -> Path.of(source.recordedPath()));
    }

    private static ProjectEntry library(Member.Library library, ProjectView view, Set<Path> unlisted) {
        List<ProjectEntry> inner = new ArrayList<>();
        List<ProjectEntry> files = new ArrayList<>();
        for (Member member : library.members()) {
            if (member instanceof Member.Library nested) {
                inner.add(library(nested, view, unlisted));
            } else {
                files.add(leaf(Kind.SOURCE, member.file()));
            }
        }
        Path folder = FileNames.folderOf(library.file());
        for (Path header : view.headers()) {
            if (!folder.equals(view.folder()) && FileNames.folderOf(header).equals(folder) && unlisted.remove(header)) {
                files.add(leaf(Kind.HEADER, header));
            }
        }
        files.sort(BY_LABEL);
        inner.addAll(files);
        return new ProjectEntry(
                Kind.LIBRARY,
                FileNames.stemOf(library.file()),
                Optional.of(sourceFile(library.file())),
                Optional.empty(),
                inner);
    }

    private static ProjectEntry listed(Member.Source source, ProjectView view) {
        Path file = source.file();
        String label =
                file.startsWith(view.folder()) ? view.folder().relativize(file).toString() : FileNames.nameOf(file);
        return new ProjectEntry(Kind.SOURCE, label, Optional.of(sourceFile(file)), Optional.of(source), List.of());
    }

    private static ProjectEntry leaf(Kind kind, Path file) {
        return new ProjectEntry(
                kind, FileNames.nameOf(file), Optional.of(sourceFile(file)), Optional.empty(), List.of());
    }

    private static ProjectEntry leaf(SourceFile file) {
        Kind kind = file.fileName().endsWith(".h") ? Kind.HEADER : Kind.SOURCE;
        return new ProjectEntry(kind, file.fileName(), Optional.of(file), Optional.empty(), List.of());
    }

    private static ProjectEntry group(Kind kind, String label, List<ProjectEntry> children) {
        return new ProjectEntry(kind, label, Optional.empty(), Optional.empty(), children);
    }

    private static SourceFile sourceFile(Path file) {
        return new SourceFile(file.toString());
    }

    private static String folderName(SourceFile file) {
        String[] names = file.recordedPath().split("[/\\\\]", -1);
        return names.length < 2 || names[names.length - 2].equals(".") ? "" : names[names.length - 2];
    }
}
