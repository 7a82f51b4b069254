package tadpole.ui.source;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;

/** The tab of one document: its editor, or else a request to say where the file is. */
final class SourceTab extends Tab {
    private final SourceDocument document;
    private final LineMarks marks;
    private final Threads threads;
    private final Runnable locate;
    private final ObjectProperty<Optional<SourceEditor>> editor = new SimpleObjectProperty<>(Optional.empty());

    SourceTab(SourceDocument document, LineMarks marks, Threads threads, Runnable locate) {
        super(document.file().fileName());
        this.document = document;
        this.marks = marks;
        this.threads = threads;
        this.locate = locate;
        document.content().subscribe(this::show);
        document.lineToReveal().subscribe(line -> reveal());
    }

    SourceDocument document() {
        return document;
    }

    ObservableValue<Optional<SourceEditor>> editor() {
        return editor;
    }

    private void show(SourceContent content) {
        if (content instanceof SourceContent.Loaded loaded) {
            setTooltip(new Tooltip(loaded.path().toString()));
            threads.inBackground(
                    () -> StyledSource.of(loaded.lines()),
                    styled -> showEditor(new SourceEditor(document.file(), loaded.text(), styled, marks)),
                    failure -> showRequest(Failures.describe(failure)));
        } else if (content instanceof SourceContent.Unavailable unavailable) {
            showRequest(unavailable.reason());
        } else {
            setContent(new StackPane(Controls.placeholder("Opening " + getText() + "…")));
        }
    }

    private void showEditor(SourceEditor opened) {
        setContent(opened);
        editor.set(Optional.of(opened));
        reveal();
    }

    private void showRequest(String reason) {
        var choose = new Button("Choose its folder…", new FontIcon(MaterialDesignF.FOLDER_SEARCH_OUTLINE));
        choose.setId("locate-source");
        choose.getStyleClass().add(Styles.ACCENT);
        choose.setOnAction(event -> locate.run());
        var request = new VBox(
                Controls.label("Where is " + getText() + "?", Styles.TITLE_4),
                Controls.placeholder(reason),
                choose,
                Controls.placeholder("Tadpole remembers the folder, and looks there for other files too."));
        request.getStyleClass().add("empty-pane");
        setContent(request);
    }

    private void reveal() {
        editor.get().ifPresent(opened -> document.lineToReveal().get().ifPresent(line -> {
            document.lineToReveal().set(OptionalInt.empty());
            opened.goToLine(line);
        }));
    }
}
