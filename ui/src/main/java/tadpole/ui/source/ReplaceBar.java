package tadpole.ui.source;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.IndexRange;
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
        find.visibleProperty().subscribe((before, shown) -> setVisible(isVisible() && shown));
        visibleProperty().subscribe((before, shown) -> find.setVisible(shown));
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
        TextSearch search = find.searchIn(shown);
        if (selection.getLength() == search.length() && search.starts().contains(selection.getStart())) {
            shown.replace(List.of(new TextEdit(selection.getStart(), selection.getEnd(), field.getText())));
            shown.select(selection.getStart() + field.getText().length(), 0);
        }
        find.next();
    }

    private void replaceAll(SourceEditor shown) {
        List<TextEdit> edits = find.searchIn(shown).replacedBy(field.getText());
        shown.replace(edits);
        find.result.setText("");
        result.setText(edits.size() + " replaced");
    }
}
