package tadpole.ui.source;

import atlantafx.base.controls.Spacer;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.ui.controls.Controls;
import tadpole.ui.syntax.Position;

/** A second editor beside the tabs, on a file that one of them has open. It has its own caret and folds. */
final class SidePane extends BorderPane {
    private final SourceTab.Surroundings around;
    private final ObjectProperty<Optional<SourceEditor>> editor = new SimpleObjectProperty<>(Optional.empty());

    SidePane(SourceTab.Surroundings around) {
        this.around = around;
        setId("side-editor");
        setMinWidth(0);
    }

    ObservableValue<Optional<SourceEditor>> editor() {
        return editor;
    }

    /** Shows the file of another editor, at the same place, and takes the keyboard. */
    void open(SourceEditor original) {
        EditedFile file = original.file;
        Position caret = original.positionOf(original.area.getCaretPosition());
        around.makeEditor(file, file::isOpen, failure -> close(), opened -> {
            editor.get().ifPresent(SourceEditor::dispose);
            Label name = Controls.label("");
            name.textProperty().bind(file.unsaved().map(unsaved -> file.file().fileName() + (unsaved ? " •" : "")));
            var header = new HBox(
                    name,
                    new Spacer(),
                    Controls.iconButton("close-side", MaterialDesignC.CLOSE, "Close this editor", this::close));
            header.getStyleClass().add("side-header");
            setTop(new VBox(header, new PromptBar(file.prompt()), new LockBar(file, opened::focus)));
            setCenter(opened);
            editor.set(Optional.of(opened));
            file.whenClosed(() -> editor.get().filter(opened::equals).ifPresent(stale -> close()));
            opened.goTo(caret.line() + 1, caret.column() + 1, 0);
            // A split pane takes in a new item only when it is next styled.
            if (getScene() == null) {
                original.getScene().getRoot().applyCss();
            }
            opened.focus();
        });
    }

    void close() {
        Optional<SourceEditor> closed = editor.get();
        editor.set(Optional.empty());
        setTop(null);
        setCenter(null);
        closed.ifPresent(SourceEditor::dispose);
    }
}
