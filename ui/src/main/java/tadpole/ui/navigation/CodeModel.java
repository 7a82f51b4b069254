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
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
import tadpole.ui.source.SourcePoint;
import tadpole.vm.language.Analysis;
import tadpole.vm.language.LanguageService;
import tadpole.vm.language.answer.Position;
import tadpole.vm.language.index.ProgramScope;
import tadpole.vm.make.project.BundledLibrary;
import tadpole.vm.make.project.FileNames;
import tadpole.vm.make.project.Member;

/** The program's files and what they declare, kept up to date in the background. Confined to the UI thread. */
public final class CodeModel {
    private final Supplier<Map<Path, String>> unsaved;
    private final Threads threads;
    private final Threads quick;
    private final Notices.Slot notice;
    private final ObjectProperty<Analysis> analysis = new SimpleObjectProperty<>(Analysis.EMPTY);
    private final LanguageService service = new LanguageService();

    /** Counts the changes to the text or the program. Work that was begun before the latest is given up. */
    private final AtomicInteger version = new AtomicInteger();

    private Program program = Program.NONE;
    private boolean hasEdits;

    /**
     * What is open.
     *
     * @param files each with the name by which the game calls it
     * @param home the folder of the project or the image
     * @param own the files that are the author's, and no library's
     */
    public record Program(ProgramScope scope, Map<Path, SourceFile> files, Optional<Path> home, Set<Path> own) {
        public static final Program NONE =
                new Program(ProgramScope.ofFiles(List.of(), Set.of()), Map.of(), Optional.empty(), Set.of());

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
            return new Program(ProgramScope.of(project.project()), files, Optional.of(project.folder()), own);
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
            return new Program(ProgramScope.ofFiles(List.copyOf(files.keySet()), own), files, Optional.of(folder), own);
        }
    }

    /**
     * Each should have a background thread that nothing else waits for. The first is for analyzing, which takes seconds
     * with a library that is new to it, and {@code quick} is for what the latest analysis can answer.
     */
    public CodeModel(Supplier<Map<Path, String>> unsaved, Threads threads, Threads quick, Notices notices) {
        this.quick = quick;
        this.unsaved = unsaved;
        this.threads = threads;
        notice = notices.newSlot();
    }

    public void open(Program opened) {
        boolean isAnother = !opened.home().equals(program.home());
        program = opened;
        if (isAnother) {
            version.incrementAndGet();
            analysis.set(Analysis.EMPTY);
        }
        refresh();
    }

    /** To be called at each edit, and followed by {@link #refresh} when typing pauses. */
    public void textChanged() {
        version.incrementAndGet();
        hasEdits = true;
    }

    /** Analyzes what has changed. */
    public void refresh() {
        withAnalysis(made -> made, made -> {
            notice.clear();
            analysis.set(made);
        });
    }

    /** Asks about a point of the text as it now stands. No answer comes if the text changes meanwhile. */
    public <T> void ask(SourcePoint point, BiFunction<Analysis, Position, T> question, Consumer<T> then) {
        positionOf(point).ifPresent(at -> withAnalysis(made -> question.apply(made, at), then));
    }

    /** Like {@link #ask}, but of the latest analysis, which may be behind the text. */
    <T> void askAtOnce(SourcePoint point, BiFunction<Analysis, Position, T> question, Consumer<T> then) {
        Analysis latest = analysis.get();
        if (latest.equals(Analysis.EMPTY)) {
            ask(point, question, then);
        } else {
            positionOf(point).ifPresent(at -> whileCurrent(quick, isStale -> question.apply(latest, at), then));
        }
    }

    private Optional<Position> positionOf(SourcePoint point) {
        return pathOf(point.location().file())
                .map(file -> new Position(file, point.location().line(), point.column() + 1));
    }

    private <T> void withAnalysis(Function<Analysis, T> question, Consumer<T> then) {
        ProgramScope scope = program.scope();
        Map<Path, String> texts = unsaved.get();
        whileCurrent(threads, isStale -> question.apply(service.analyze(scope, texts, isStale)), then);
    }

    private <T> void whileCurrent(Threads where, Function<BooleanSupplier, T> work, Consumer<T> then) {
        int known = version.get();
        BooleanSupplier isStale = () -> version.get() != known;
        where.inBackground(
                () -> {
                    if (isStale.getAsBoolean()) {
                        throw new CancellationException();
                    }
                    return work.apply(isStale);
                },
                answer -> {
                    if (!isStale.getAsBoolean()) {
                        then.accept(answer);
                    }
                },
                this::report);
    }

    <T> void inBackground(Callable<T> work, Consumer<T> then) {
        quick.inBackground(work, then, this::report);
    }

    private void report(Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            notice.show(Notice.warning(
                    "The editor could not work out what the sources mean: " + Failures.describe(failure) + "."));
        }
    }

    /** Whether there has been an edit since this was last asked. */
    boolean takeHasEdits() {
        boolean had = hasEdits;
        hasEdits = false;
        return had;
    }

    /** As of the latest {@link #refresh}. */
    ObservableValue<Analysis> analysis() {
        return analysis;
    }

    Map<Path, String> unsavedTexts() {
        return unsaved.get();
    }

    Charset charset() {
        return program.scope().charset();
    }

    /** The author's own first, and then the libraries'. */
    List<Path> files() {
        return Stream.concat(program.files().keySet().stream(), analysis.get().files().stream())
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
        return Stream.concat(program.files().keySet().stream(), analysis.get().files().stream())
                .filter(file -> sourceOf(file).equals(source))
                .findFirst();
    }
}
