package tadpole.ui.navigation;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.project.ProjectView;
import tadpole.vm.make.index.IndexScope;
import tadpole.vm.make.index.Indexer;
import tadpole.vm.make.index.SymbolIndex;
import tadpole.vm.make.project.BundledLibrary;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Member;

/** The program's files and what they declare, kept up to date in the background. Confined to the UI thread. */
public final class CodeModel {
    private final Supplier<Map<Path, String>> unsaved;
    private final Threads threads;
    private final Notices.Slot notice;
    private final ObjectProperty<SymbolIndex> index = new SimpleObjectProperty<>(SymbolIndex.EMPTY);

    /** Only the background thread uses it. */
    private final Indexer indexer = new Indexer();

    private Program program = Program.NONE;
    private boolean indexing;
    private boolean changedMeanwhile;

    /**
     * What is open.
     *
     * @param files each with the name by which the game calls it
     * @param home the folder of the project or the image
     * @param own the files that are the author's, and no library's
     */
    public record Program(IndexScope scope, Map<Path, SourceFile> files, Optional<Path> home, Set<Path> own) {
        public static final Program NONE =
                new Program(IndexScope.ofFiles(List.of()), Map.of(), Optional.empty(), Set.of());

        public static Program of(ProjectView project) {
            Map<Path, SourceFile> files = new LinkedHashMap<>();
            Stream.concat(project.sources().stream(), Stream.of(project.file()))
                    .forEach(path -> files.put(path, new SourceFile(path.toString())));
            // A library is often copied into the project's folder.
            List<Path> libraries = project.project().members().stream()
                    .filter(Member.Library.class::isInstance)
                    .map(library -> FileNames.folderOf(library.file()))
                    .filter(folder -> !project.folder().startsWith(folder))
                    .toList();
            Set<Path> own = files.keySet().stream()
                    .filter(file -> libraries.stream().noneMatch(file::startsWith) && !BundledLibrary.holds(file))
                    .filter(file -> file.startsWith(project.folder())
                            || !lowerCaseName(file).endsWith(".h"))
                    .collect(Collectors.toSet());
            return new Program(IndexScope.of(project.project()), files, Optional.of(project.folder()), own);
        }

        /** Uses the disk, through the locator. A file that is not found is listed all the same, to be asked for. */
        public static Program of(GameInfo game, Function<SourceFile, Optional<Path>> locator) {
            Map<Path, SourceFile> files = new LinkedHashMap<>();
            Path folder = FileNames.folderOf(game.image().toAbsolutePath().normalize());
            for (SourceFile file : game.sources()) {
                locator.apply(file)
                        .or(() -> Optional.ofNullable(FileNames.resolve(folder, file.fileName())))
                        .ifPresent(
                                path -> files.putIfAbsent(path.toAbsolutePath().normalize(), file));
            }
            Set<SourceFile> library = game.libraryFiles();
            Set<Path> own = files.entrySet().stream()
                    .filter(file -> !library.contains(file.getValue()))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            return new Program(IndexScope.ofFiles(List.copyOf(files.keySet())), files, Optional.of(folder), own);
        }
    }

    /** The background thread should be one that nothing else waits for: a first index of a library takes seconds. */
    public CodeModel(Supplier<Map<Path, String>> unsaved, Threads threads, Notices notices) {
        this.unsaved = unsaved;
        this.threads = threads;
        notice = notices.newSlot();
    }

    public void open(Program opened) {
        if (!opened.home().equals(program.home())) {
            index.set(SymbolIndex.EMPTY);
        }
        program = opened;
        refresh();
    }

    /** Indexes what has changed. */
    public void refresh() {
        changedMeanwhile = indexing;
        if (indexing) {
            return;
        }
        indexing = true;
        Program indexed = program;
        Map<Path, String> texts = unsaved.get();
        threads.inBackground(
                () -> indexer.index(indexed.scope(), texts),
                made -> {
                    notice.clear();
                    if (indexed.home().equals(program.home())) {
                        index.set(made);
                    }
                    finished();
                },
                failure -> {
                    notice.show(Notice.warning(
                            "The outline could not be brought up to date: " + Failures.describe(failure) + "."));
                    finished();
                });
    }

    private void finished() {
        indexing = false;
        if (changedMeanwhile) {
            refresh();
        }
    }

    ObservableValue<SymbolIndex> index() {
        return index;
    }

    Map<Path, String> unsavedTexts() {
        return unsaved.get();
    }

    Charset charset() {
        return program.scope().charset();
    }

    /** The author's own first, and then the libraries'. */
    List<Path> files() {
        return Stream.concat(program.files().keySet().stream(), index.get().files().stream())
                .distinct()
                .sorted(Comparator.comparing((Path file) -> !isOwn(file))
                        .thenComparing(FileNames::nameOf, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    List<Path> filesNamed(String part) {
        String wanted = part.strip().toLowerCase(Locale.ROOT);
        return files().stream()
                .filter(file -> lowerCaseName(file).contains(wanted))
                .sorted(Comparator.comparing((Path file) -> !lowerCaseName(file).startsWith(wanted))
                        .thenComparing(file -> !isOwn(file))
                        .thenComparing(file -> !lowerCaseName(file).endsWith(".t")))
                .toList();
    }

    private static String lowerCaseName(Path file) {
        return FileNames.nameOf(file).toLowerCase(Locale.ROOT);
    }

    boolean isOwn(Path file) {
        return program.own().contains(file);
    }

    SourceFile sourceOf(Path file) {
        return program.files().getOrDefault(file, new SourceFile(file.toString()));
    }

    Optional<Path> pathOf(SourceFile source) {
        return Stream.concat(program.files().keySet().stream(), index.get().files().stream())
                .filter(file -> sourceOf(file).equals(source))
                .findFirst();
    }
}
