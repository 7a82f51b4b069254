package tadpole.ui.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.FrameView;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.source.SourceFiles;
import tadpole.debugger.source.SourceLocator;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.files.MainSource;
import tadpole.ui.session.SessionModel;
import tadpole.ui.settings.SettingsModel;
import tadpole.ui.syntax.Highlighter;

/** The open source files. It follows the selected frame, and does its searching and reading in the background. */
public final class SourcesViewModel {
    private final SessionModel session;
    private final SettingsModel settings;
    private final Supplier<List<Path>> libraryFolders;
    private final Threads threads;
    private final ObservableList<SourceDocument> documents = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<SourceDocument>> selected = new SimpleObjectProperty<>(Optional.empty());

    /** Asks {@code libraryFolders} in the background. */
    public SourcesViewModel(
            SessionModel session, SettingsModel settings, Supplier<List<Path>> libraryFolders, Threads threads) {
        this.session = session;
        this.settings = settings;
        this.libraryFolders = libraryFolders;
        this.threads = threads;
        session.game().subscribe(game -> {
            selected.set(Optional.empty());
            documents.clear();
            game.flatMap(MainSource::of).ifPresent(this::open);
        });
        session.selectedFrame()
                .subscribe(frame -> frame.map(FrameView::location).ifPresent(this::show));
    }

    public void open(SourceFile file) {
        selected.set(Optional.of(documentOf(file)));
    }

    public void show(SourceLocation location) {
        open(location.file());
        documentOf(location.file()).lineToReveal().set(OptionalInt.of(location.line()));
    }

    ObservableList<SourceDocument> documents() {
        return documents;
    }

    ObjectProperty<Optional<SourceDocument>> selected() {
        return selected;
    }

    void close(SourceDocument document) {
        int index = documents.indexOf(document);
        if (selected.get().equals(Optional.of(document))) {
            int neighbour = index == 0 ? 1 : index - 1;
            selected.set(documents.stream().skip(neighbour).findFirst());
        }
        documents.remove(document);
    }

    /** Looks where the user says a missing file is. If it is there, the folder serves for every later search. */
    void locate(SourceDocument document, Path folder) {
        threads.inBackground(
                () -> SourceLocator.findIn(folder, document.file()).map(SourcesViewModel::read),
                found -> {
                    document.content()
                            .set(found.orElseGet(() -> new SourceContent.Unavailable(
                                    document.file().fileName() + " is not in " + folder + ".")));
                    if (found.isPresent()) {
                        settings.rememberSourceFolder(folder);
                        documents.stream()
                                .filter(other -> other.content().get() instanceof SourceContent.Unavailable)
                                .forEach(this::load);
                    }
                },
                failure -> fail(document, failure));
    }

    private SourceDocument documentOf(SourceFile file) {
        return documents.stream()
                .filter(document -> document.file().equals(file))
                .findFirst()
                .orElseGet(() -> {
                    var document = new SourceDocument(file);
                    documents.add(document);
                    load(document);
                    return document;
                });
    }

    private void load(SourceDocument document) {
        List<Path> named = settings.settings().getValue().sourceFolders();
        session.game()
                .getValue()
                .ifPresent(game -> threads.inBackground(
                        () -> search(game, named, document.file()),
                        document.content()::set,
                        failure -> fail(document, failure)));
    }

    private SourceContent search(GameInfo game, List<Path> named, SourceFile file) {
        List<Path> folders =
                Stream.concat(named.stream(), libraryFolders.get().stream()).toList();
        return new SourceLocator(game, folders)
                .find(file)
                .map(SourcesViewModel::read)
                .orElseGet(() -> new SourceContent.Unavailable("The game was built from " + file.recordedPath()
                        + ". That file is not there, nor beside the game, nor in the TADS library folders."));
    }

    private static SourceContent read(Path path) {
        try {
            String text = SourceFiles.read(path);
            return new SourceContent.Loaded(path, text, Highlighter.tokenize(text));
        } catch (IOException failure) {
            return new SourceContent.Unavailable(path + " could not be read: " + Failures.describe(failure) + ".");
        }
    }

    private static void fail(SourceDocument document, Throwable failure) {
        document.content().set(new SourceContent.Unavailable(Failures.describe(failure)));
    }
}
