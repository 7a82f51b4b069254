package tadpole.ui.source;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.Stop;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notice.Remedy;
import tadpole.ui.common.Notices;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.document.Draft;
import tadpole.ui.document.RecoveryFolder;
import tadpole.ui.session.SessionModel;
import tadpole.ui.settings.SettingsModel;

/** The open source files. It follows the selected frame, and does its searching and reading in the background. */
public final class SourcesViewModel {
    private final Notices notices;
    private final List<Runnable> showObservers = new ArrayList<>();
    private final SourceHooks hooks = new SourceHooks();
    private final EditedFile.Context context;
    private final DocumentLoader loader;
    private final Notices.Slot jointNotice;
    private final ObservableList<SourceDocument> documents = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<SourceDocument>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Question>> question = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty wrapping = new SimpleBooleanProperty();
    private final PassingFiles passing = new PassingFiles(this::remove);
    private boolean awaitsFirstGame = true;

    /** Whether to save before closing. Exactly one of the choices, or else {@code cancel}, must be run. */
    record Question(Prompt prompt, Runnable cancel) {}

    /** Asks {@code libraryFolders} in the background. */
    public SourcesViewModel(
            SessionModel session,
            SettingsModel settings,
            Supplier<List<Path>> libraryFolders,
            RecoveryFolder recovery,
            Threads threads,
            Notices notices) {
        this.notices = notices;
        context = new EditedFile.Context(threads, recovery, hooks, notices.newSlot());
        jointNotice = notices.newSlot();
        loader = new DocumentLoader(session, settings, libraryFolders, context);
        session.game().subscribe(this::gameChanged);
        // Someone who goes back to a prompt wants to type there, and not to read the code that asks for input.
        session.selectedFrame().subscribe(frame -> frame.map(FrameView::location)
                .filter(line ->
                        session.stop().getValue().filter(Stop::isVisitToPrompt).isEmpty())
                .ifPresent(this::showLineOfGame));
    }

    /** Tells an observer whenever a file is brought to the front for the user to see. */
    public void whenShown(Runnable observer) {
        showObservers.add(observer);
    }

    public SourceHooks hooks() {
        return hooks;
    }

    public void open(SourceFile file) {
        SourceDocument document = documentOf(file, Optional.empty());
        passing.keep(document);
        bringForward(document);
    }

    /** Shows a line, and leaves the keyboard where it is. */
    public void show(SourceLocation location) {
        open(location.file());
        documentOf(location.file(), Optional.empty()).show(location.line(), 1, 0, false);
    }

    /** Selects some text, from a column that counts from 1, and gives it the keyboard. */
    public void edit(SourceLocation location, int column, int length) {
        open(location.file());
        documentOf(location.file(), Optional.empty()).show(location.line(), Math.max(1, column), length, true);
    }

    /** Like {@link #edit}, for text that may go on over several lines. */
    public void select(SourceLocation location, int column, int length) {
        opened(location.file())
                .show(new SourceDocument.Reveal(location.line(), Math.max(1, column), length, true, true));
    }

    /** Gives a file the keyboard, with the caret on the line where it was. */
    public void edit(SourceFile file) {
        edit(
                new SourceLocation(
                        file, documentOf(file, Optional.empty()).caretLine().get()),
                1,
                0);
    }

    /** The caret's line in the tab that is in front. */
    public ObservableValue<Optional<SourceLocation>> caretLine() {
        return selected.flatMap(front -> front.map(document -> document.caretLine()
                                .map(line -> Optional.of(new SourceLocation(document.file(), line.intValue()))))
                        .orElse(null))
                .orElse(Optional.empty());
    }

    /** What finds the game's files on this machine, for use in the background. */
    public Function<SourceFile, Optional<Path>> locator() {
        return loader.locator();
    }

    public Map<Path, String> unsavedTexts() {
        return loaded().filter(EditedFile::isUnsaved)
                .collect(Collectors.toMap(EditedFile::path, EditedFile::text, (first, other) -> first));
    }

    /**
     * Changes files as one step that can be undone, or else says why not. Those that were not open get tabs, and none
     * is saved, so each is written as the editor writes any file.
     */
    public void change(List<FileEdits> changes, Consumer<JointEdit> then) {
        List<SourceDocument> changed = changes.stream()
                .map(change -> documentOf(change.file(), Optional.empty()))
                .toList();
        changed.forEach(passing::keep);
        whenSettled(changed, () -> {
            var joint = new JointEdit(jointNotice);
            if (joint.make(changed, changes)) {
                then.accept(joint);
            }
        });
    }

    private static void whenSettled(List<SourceDocument> awaited, Runnable action) {
        awaited.stream()
                .filter(document -> document.content().get() instanceof SourceContent.Loading)
                .findFirst()
                .ifPresentOrElse(loading -> loading.whenSettled(() -> whenSettled(awaited, action)), action);
    }

    /** Sets the character set of files that name none, as a project's {@code -cs} does. */
    public void useCharset(Charset charset) {
        if (loader.useCharset(charset)) {
            // Those that are being read just now have the old one too, so this waits its turn behind them.
            context.threads().inBackground(() -> charset, unused -> rereadSavedFiles(), failure -> {});
        }
    }

    /** Says which files are to be locked, among those that are open and those to come. */
    public void useLibraryFiles(LibraryFiles files) {
        loader.useLibraryFiles(files);
        loaded().forEach(loader::lockIfLibraryFile);
    }

    private void rereadSavedFiles() {
        for (SourceDocument document : documents) {
            document.loaded().filter(file -> !file.isUnsaved()).ifPresent(file -> {
                loader.load(document, Optional.of(file.path()));
                document.show(document.caretLine().get(), 1, 0, false);
            });
        }
    }

    /** Keeps copies of unsaved text, and looks for outside changes. To be called every second or so. */
    public void tick() {
        loaded().forEach(file -> {
            file.keepDraft();
            file.checkDisk();
        });
    }

    /** If it gives false, a file that could not be saved is in front, and says why. */
    public CompletableFuture<Boolean> saveAll() {
        return save(unsaved(), EditedFile::save);
    }

    /** Like {@link #saveAll}, but sets off no check, since the build is one, and passes over locked files. */
    public CompletableFuture<Boolean> saveForBuild() {
        return save(
                unsaved().stream()
                        .filter(document ->
                                !document.loaded().orElseThrow().lock().isLocked())
                        .toList(),
                EditedFile::write);
    }

    /** Asks what to do with unsaved text, and gives true once none is left. */
    public CompletableFuture<Boolean> mayClose() {
        loaded().forEach(EditedFile::keepDraft);
        return settle(unsaved());
    }

    /** The open files, with their carets and the choice of soft wrap. */
    public SavedState savedState() {
        return new SavedState(this::rows, this::restore);
    }

    ObservableList<SourceDocument> documents() {
        return documents;
    }

    ObjectProperty<Optional<SourceDocument>> selected() {
        return selected;
    }

    ObservableValue<Optional<Question>> question() {
        return question;
    }

    BooleanProperty wrapping() {
        return wrapping;
    }

    void close(SourceDocument document) {
        if (!document.isUnsaved()) {
            remove(document);
            return;
        }
        context.threads()
                .whenDone(
                        settle(List.of(document)),
                        settled -> {
                            if (settled) {
                                remove(document);
                            }
                        },
                        this::report);
    }

    /** Gives a file that the game brought up a tab of its own. */
    void keep(SourceFile file) {
        passing.keep(documentOf(file, Optional.empty()));
    }

    void locate(SourceDocument document, Path folder) {
        loader.loadFrom(folder, document, this::retryMissing);
    }

    private void remove(SourceDocument document) {
        document.loaded().ifPresent(EditedFile::keepDraft);
        document.loaded().ifPresent(EditedFile::close);
        passing.forget(document);
        if (selected.get().equals(Optional.of(document))) {
            List<SourceDocument> tabs = withTabs();
            int index = tabs.indexOf(document);
            selected.set(tabs.stream().skip(index <= 0 ? 1 : index - 1).findFirst());
        }
        documents.remove(document);
        if (withTabs().isEmpty()) {
            documents.forEach(passing::forget);
            documents.clear();
        }
    }

    private CompletableFuture<Boolean> settle(List<SourceDocument> changed) {
        if (changed.isEmpty()) {
            return CompletableFuture.completedFuture(true);
        }
        question.get().ifPresent(earlier -> earlier.cancel().run());
        var answer = new CompletableFuture<Supplier<CompletableFuture<Boolean>>>();
        Consumer<Supplier<CompletableFuture<Boolean>>> choose = action -> {
            question.set(Optional.empty());
            answer.complete(action);
        };
        String names =
                changed.stream().map(document -> document.file().fileName()).collect(Collectors.joining(", "));
        var prompt = new Prompt(
                "Save your changes to " + names + "?",
                List.of(
                        new Remedy("Save", () -> choose.accept(() -> save(changed, EditedFile::save))),
                        new Remedy("Don't Save", () -> choose.accept(() -> save(changed, SourcesViewModel::discard)))));
        question.set(
                Optional.of(new Question(prompt, () -> choose.accept(() -> CompletableFuture.completedFuture(false)))));
        return answer.thenCompose(Supplier::get);
    }

    private static CompletableFuture<Boolean> discard(EditedFile file) {
        var done = new CompletableFuture<Boolean>();
        file.revert(() -> done.complete(!file.isUnsaved()));
        return done;
    }

    /** Tries every file, and brings one that failed to the front. */
    private CompletableFuture<Boolean> save(
            List<SourceDocument> changed, Function<EditedFile, CompletableFuture<Boolean>> action) {
        CompletableFuture<Boolean> all = CompletableFuture.completedFuture(true);
        for (SourceDocument document : changed) {
            all = all.thenCombine(action.apply(document.loaded().orElseThrow()), (others, done) -> {
                if (!done) {
                    bringForward(document);
                }
                return others && done;
            });
        }
        return all;
    }

    private List<Map<String, String>> rows() {
        List<Map<String, String>> rows = new ArrayList<>();
        rows.add(Map.of("wrap", String.valueOf(wrapping.get())));
        for (SourceDocument document : withTabs()) {
            rows.add(Map.of(
                    "file", document.file().recordedPath(),
                    "path",
                            document.loaded()
                                    .map(file -> file.path().toString())
                                    .orElse(""),
                    "line", String.valueOf(document.caretLine().get()),
                    "front", String.valueOf(selected.get().equals(Optional.of(document)))));
        }
        return rows;
    }

    private void restore(List<Map<String, String>> rows) {
        documents.stream().filter(document -> !document.isUnsaved()).toList().forEach(this::remove);
        awaitsFirstGame = true;
        wrapping.set(rows.stream().anyMatch(row -> Boolean.parseBoolean(row.get("wrap"))));
        for (Map<String, String> row : rows) {
            if (row.containsKey("file")) {
                Optional<Path> path = Optional.ofNullable(row.get("path"))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of);
                SourceDocument document = documentOf(new SourceFile(row.get("file")), path);
                document.show(Integer.parseInt(row.getOrDefault("line", "1")), 1, 0, false);
                if (Boolean.parseBoolean(row.get("front")) || selected.get().isEmpty()) {
                    selected.set(Optional.of(document));
                }
            }
        }
    }

    /** Opens the files whose unsaved text an ended process left. */
    public void recover() {
        context.threads()
                .inBackground(
                        context.recovery()::leftovers,
                        left -> {
                            left.complaints().forEach(complaint -> notices.show(Notice.warning(complaint)));
                            for (Draft draft : left.drafts()) {
                                bringForward(
                                        documentOf(new SourceFile(draft.recordedPath()), Optional.of(draft.file())));
                            }
                        },
                        failure -> notices.show(Notice.warning("Tadpole could not look for unsaved text to recover: "
                                + Failures.describe(failure) + ".")));
    }

    private void gameChanged(Optional<GameInfo> game) {
        loader.gameChanged(time -> loaded().forEach(file -> file.imageWritten(time)));
        if (game.isPresent()) {
            retryMissing();
            if (awaitsFirstGame && documents.isEmpty()) {
                MainSource.of(game.get()).ifPresent(this::open);
            }
            awaitsFirstGame = false;
        }
    }

    /** Shows a line that the loaded game names, wherever edits have moved it since. */
    public void showLineOfGame(SourceLocation location) {
        boolean isNew = documents.stream().noneMatch(open -> open.file().equals(location.file()));
        SourceDocument document = documentOf(location.file(), Optional.empty());
        if (isNew) {
            passing.add(document);
        }
        int line = document.loaded()
                .map(file -> file.built().lineNow(location.line()))
                .orElse(location.line());
        passing.show(document);
        bringForward(document);
        document.show(line, 1, 0, false);
        passing.tidy();
    }

    /** Like {@link #edit}, for a line that the loaded game names. */
    public void editLineOfGame(SourceLocation location, int column, int length) {
        SourceDocument document = opened(location.file());
        document.show(document.lineNow(location.line()), Math.max(1, column), length, true);
    }

    SourceDocument opened(SourceFile file) {
        open(file);
        return documentOf(file, Optional.empty());
    }

    private void bringForward(SourceDocument document) {
        selected.set(Optional.of(document));
        showObservers.forEach(Runnable::run);
    }

    private void retryMissing() {
        documents.stream()
                .filter(document -> document.content().get() instanceof SourceContent.Unavailable)
                .forEach(document -> loader.load(document, Optional.empty()));
    }

    private SourceDocument documentOf(SourceFile file, Optional<Path> known) {
        return documents.stream()
                .filter(document -> document.file().equals(file))
                .findFirst()
                .orElseGet(() -> {
                    var document = new SourceDocument(file);
                    documents.add(document);
                    loader.load(document, known);
                    return document;
                });
    }

    private Stream<EditedFile> loaded() {
        return documents.stream().flatMap(document -> document.loaded().stream());
    }

    private List<SourceDocument> withTabs() {
        return documents.stream().filter(SourceDocument::hasTab).toList();
    }

    private List<SourceDocument> unsaved() {
        return documents.stream().filter(SourceDocument::isUnsaved).toList();
    }

    private void report(Throwable failure) {
        notices.show(Notice.error(Failures.describe(failure)).passing());
    }
}
