package tadpole.ui.source;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.IndexRange;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import tadpole.ui.controls.Controls;
import tadpole.ui.document.TextEdit;

/** Replaces what the find bar above it finds. The two close together. */
final class ReplaceBar extends EditorBar {
    private final FindBar find;

    ReplaceBar(FindBar find) {
        super("replace", "Replace", find.editor);
        this.find = find;
        getChildren()
                .addAll(
                        getChildren().indexOf(result),
                        List.of(
                                Controls.button("replace-one", "Replace", () -> editable()
                                        .ifPresent(this::replaceOne)),
                                Controls.button(
                                        "replace-all", "All", () -> editable().ifPresent(this::replaceAll))));
        field.setOnAction(event -> editable().ifPresent(this::replaceOne));
        find.field.addEventFilter(
                KeyEvent.KEY_PRESSED, event -> tabTo(field, event, isVisible() && !event.isShiftDown()));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> tabTo(find.field, event, event.isShiftDown()));
        find.visibleProperty().subscribe((before, shown) -> setVisible(isVisible() && shown));
        visibleProperty().subscribe((before, shown) -> find.setVisible(shown));
    }

    /** The switches lie between the two fields, but whoever presses Tab there means to type. */
    private static void tabTo(TextField other, KeyEvent event, boolean applies) {
        if (applies && event.getCode() == KeyCode.TAB) {
            event.consume();
            other.requestFocus();
            other.selectAll();
        }
    }

    @Override
    void open() {
        result.setText("");
        super.open();
        find.open();
    }

    private Optional<SourceEditor> editable() {
        editor.getValue().ifPresent(shown -> shown.file.lock().refuse());
        Optional<SourceEditor> editable = editor.getValue().filter(shown -> shown.area.isEditable());
        boolean isLocked =
                editor.getValue().filter(shown -> shown.file.lock().isLocked()).isPresent();
        result.setText(editable.isPresent() ? "" : isLocked ? "Not replaced" : "Read-only");
        return editable;
    }

    private void replaceOne(SourceEditor shown) {
        IndexRange selection = shown.area.getSelection();
        find.searchIn(shown).replacedBy(field.getText()).stream()
                .filter(edit -> edit.start() == selection.getStart() && edit.end() == selection.getEnd())
                .forEach(edit -> {
                    shown.file.edit(edit);
                    shown.select(edit.follow(edit.end()), 0);
                });
        find.next();
    }

    private void replaceAll(SourceEditor shown) {
        List<TextEdit> edits = find.searchIn(shown).replacedBy(field.getText());
        shown.file.edit(edits);
        find.result.setText("");
        result.setText(edits.size() + " replaced");
    }
}
