package tadpole.ui.source;

import atlantafx.base.controls.Spacer;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.ui.controls.Controls;

/** A strip under the editor that asks for one thing. Escape closes it. */
abstract class EditorBar extends HBox {
    final TextField field = new TextField();
    final Label result = Controls.label("", "dim");
    final ObservableValue<Optional<SourceEditor>> editor;

    EditorBar(String id, String title, ObservableValue<Optional<SourceEditor>> editor) {
        this.editor = editor;
        field.setId(id);
        field.setAccessibleText(title);
        result.setId(id + "-result");
        getStyleClass().add("editor-bar");
        getChildren()
                .addAll(
                        Controls.label(title, "caption"),
                        field,
                        result,
                        new Spacer(),
                        Controls.iconButton(id + "-close", MaterialDesignC.CLOSE, "Close (Esc)", this::close));
        managedProperty().bind(visibleProperty());
        setVisible(false);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
    }

    void open() {
        setVisible(true);
        field.requestFocus();
        field.selectAll();
    }

    final void close() {
        editor.getValue().ifPresent(SourceEditor::focus);
        setVisible(false);
    }
}
