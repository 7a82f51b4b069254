package tadpole.ui.source;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import tadpole.ui.controls.Controls;

/** Finds a phrase in the file on show, as it is typed. */
final class FindBar extends EditorBar {
    FindBar(ObservableValue<Optional<SourceEditor>> editor) {
        super("find", "Find", editor);
        getChildren()
                .addAll(
                        getChildren().indexOf(result),
                        List.of(
                                Controls.iconButton(
                                        "find-previous",
                                        MaterialDesignA.ARROW_UP,
                                        "Previous (Shift+F3)",
                                        this::previous),
                                Controls.iconButton("find-next", MaterialDesignA.ARROW_DOWN, "Next (F3)", this::next)));
        field.textProperty().subscribe((before, phrase) -> go(TextSearch::firstFrom));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
                previous();
            } else if (event.getCode() == KeyCode.ENTER) {
                next();
            }
        });
        editor.subscribe(other -> result.setText(""));
    }

    @Override
    void open() {
        editor.getValue()
                .map(SourceEditor::selectedText)
                .filter(selected -> !selected.isEmpty() && !selected.contains("\n"))
                .ifPresent(field::setText);
        super.open();
    }

    void next() {
        go((search, offset) -> search.firstFrom(offset + 1));
    }

    void previous() {
        go(TextSearch::lastBefore);
    }

    private void go(BiFunction<TextSearch, Integer, OptionalInt> choose) {
        editor.getValue().ifPresent(shown -> {
            TextSearch search = TextSearch.of(shown.text(), field.getText());
            choose.apply(search, shown.selectionStart())
                    .ifPresentOrElse(
                            index -> {
                                shown.select(search.starts().get(index), search.length());
                                result.setText(
                                        (index + 1) + " of " + search.starts().size());
                            },
                            () -> result.setText(field.getText().isEmpty() ? "" : "Not found"));
        });
    }
}
