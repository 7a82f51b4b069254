package tadpole.ui.files;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import tadpole.debugger.GameInfo;
import tadpole.debugger.SourceFile;
import tadpole.ui.session.SessionModel;

/** The game's source files that pass a filter. The author's own come first, then the libraries'. */
final class FilesViewModel {
    private final SessionModel session;
    private final ObservableList<SourceFile> shown = FXCollections.observableArrayList();
    private final StringProperty filter = new SimpleStringProperty("");

    FilesViewModel(SessionModel session) {
        this.session = session;
        session.game().subscribe(game -> {
            filter.set("");
            update();
        });
        filter.subscribe(text -> update());
    }

    ObservableList<SourceFile> shown() {
        return shown;
    }

    /** Part of a file's name, in either case. */
    StringProperty filter() {
        return filter;
    }

    /** The name of the folder that holds a file, which tells files of one name apart. */
    static String folderName(SourceFile file) {
        String[] names = file.recordedPath().split("[/\\\\]", -1);
        String folder = names.length < 2 ? "" : names[names.length - 2];
        return folder.equals(".") ? "" : folder;
    }

    private void update() {
        shown.setAll(session.game().getValue().map(this::matching).orElse(List.of()));
    }

    private List<SourceFile> matching(GameInfo game) {
        String wanted = filter.get().strip().toLowerCase(Locale.ROOT);
        Optional<String> ownFolder = MainSource.of(game).map(FilesViewModel::folderName);
        return game.sources().stream()
                .filter(file -> key(file).contains(wanted))
                .sorted(Comparator.comparing((SourceFile file) -> !key(file).startsWith(wanted))
                        .thenComparing(file -> !ownFolder.equals(Optional.of(folderName(file))))
                        .thenComparing(file -> !key(file).endsWith(".t"))
                        .thenComparing(FilesViewModel::key))
                .toList();
    }

    private static String key(SourceFile file) {
        return file.fileName().toLowerCase(Locale.ROOT);
    }
}
