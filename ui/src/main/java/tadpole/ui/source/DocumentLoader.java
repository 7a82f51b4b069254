package tadpole.ui.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.source.SourceLocator;
import tadpole.ui.common.Failures;
import tadpole.ui.document.DiskFile;
import tadpole.ui.document.Draft;
import tadpole.ui.session.SessionModel;
import tadpole.ui.settings.SettingsModel;

/** Finds and reads source files in the background. Confined to the UI thread. */
final class DocumentLoader {
    private final SessionModel session;
    private final SettingsModel settings;
    private final Supplier<List<Path>> libraryFolders;
    private final EditedFile.Context context;
    private Charset defaultCharset = UTF_8;
    private LibraryFiles libraryFiles = LibraryFiles.NONE;
    private Optional<Instant> imageWritten = Optional.empty();

    private record Read(DiskFile disk, DiskFile.Snapshot snapshot, Optional<Draft> draft) {}

    DocumentLoader(
            SessionModel session,
            SettingsModel settings,
            Supplier<List<Path>> libraryFolders,
            EditedFile.Context context) {
        this.session = session;
        this.settings = settings;
        this.libraryFolders = libraryFolders;
        this.context = context;
    }

    /** Returns whether that is a change. */
    boolean useCharset(Charset charset) {
        boolean changes = !charset.equals(defaultCharset);
        defaultCharset = charset;
        return changes;
    }

    void useLibraryFiles(LibraryFiles files) {
        libraryFiles = files;
    }

    void lockIfLibraryFile(EditedFile file) {
        file.lock().setLibraryFile(libraryFiles.include(file.file(), file.path()));
    }

    /** Notes the image's time at once, because the next build overwrites it while this game goes on running. */
    void gameChanged(Consumer<Optional<Instant>> then) {
        Optional<GameInfo> game = session.game().getValue();
        Consumer<Optional<Instant>> note = time -> {
            imageWritten = time;
            then.accept(time);
        };
        context.threads()
                .inBackground(
                        () -> game.isEmpty()
                                ? Optional.<Instant>empty()
                                : Optional.of(
                                        Files.getLastModifiedTime(game.get().image())
                                                .toInstant()),
                        note,
                        gone -> note.accept(Optional.empty()));
    }

    /** What finds files as things now stand. It uses the disk. */
    Function<SourceFile, Optional<Path>> locator() {
        List<Path> named = new ArrayList<>(settings.settings().getValue().sourceFolders());
        named.addAll(settings.settings().getValue().libraryFolders());
        Optional<GameInfo> game = session.game().getValue();
        return file -> game.isEmpty()
                ? absolutePath(file).filter(Files::isRegularFile)
                : new SourceLocator(
                                game.get(),
                                Stream.concat(named.stream(), libraryFolders.get().stream())
                                        .toList())
                        .find(file);
    }

    /** Reads the file at {@code known} if that can be done, and otherwise searches for it. */
    void load(SourceDocument document, Optional<Path> known) {
        Function<SourceFile, Optional<Path>> locator = locator();
        Charset charset = defaultCharset;
        SourceFile file = document.file();
        load(
                document,
                () -> {
                    Optional<Read> found = read(known, charset);
                    return found.isPresent() ? found : read(locator.apply(file), charset);
                },
                file.recordedPath() + " is not there, nor beside the game, nor in the TADS library folders.",
                () -> {});
    }

    /** Looks where the user says a missing file is. If it is there, the folder serves for every later search. */
    void loadFrom(Path folder, SourceDocument document, Runnable success) {
        Charset charset = defaultCharset;
        load(
                document,
                () -> read(SourceLocator.findIn(folder, document.file()), charset),
                document.file().fileName() + " is not in " + folder + ".",
                () -> {
                    settings.rememberSourceFolder(folder);
                    success.run();
                });
    }

    private void load(SourceDocument document, Callable<Optional<Read>> search, String ifMissing, Runnable success) {
        document.content().set(new SourceContent.Loading());
        context.threads()
                .inBackground(
                        search,
                        found -> found.ifPresentOrElse(
                                read -> {
                                    var edited = new EditedFile(
                                            document.file(), read.disk(), read.snapshot(), read.draft(), context);
                                    edited.imageWritten(imageWritten);
                                    lockIfLibraryFile(edited);
                                    document.content().set(new SourceContent.Loaded(edited));
                                    if (edited.isUnsaved()) {
                                        context.hooks().textChanged();
                                    }
                                    success.run();
                                },
                                () -> document.content().set(new SourceContent.Unavailable(ifMissing))),
                        failure -> document.content()
                                .set(new SourceContent.Unavailable(
                                        document.file().fileName() + " could not be read: " + Failures.describe(failure)
                                                + ".")));
    }

    private Optional<Read> read(Optional<Path> path, Charset charset) throws IOException {
        if (path.isEmpty()) {
            return Optional.empty();
        }
        var disk = new DiskFile(path.get().toAbsolutePath().normalize(), charset);
        DiskFile.Snapshot snapshot = disk.look();
        Optional<Draft> draft = draftOf(disk.path());
        return snapshot.access() == DiskFile.Access.DELETED && draft.isEmpty()
                ? Optional.empty()
                : Optional.of(new Read(disk, snapshot, draft));
    }

    private Optional<Draft> draftOf(Path path) {
        try {
            return context.recovery().adopt(path);
        } catch (IOException unreadable) {
            // The file must open all the same. The draft stays, and the search for leftovers reports the fault.
            return Optional.empty();
        }
    }

    private static Optional<Path> absolutePath(SourceFile file) {
        try {
            return Optional.of(Path.of(file.recordedPath())).filter(Path::isAbsolute);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }
}
