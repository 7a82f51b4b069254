package tadpole.ui.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import tadpole.ui.controls.Controls;
import tadpole.ui.document.TextSearch;

/** Finds a phrase in the file on show, as it is typed. */
final class FindBar extends EditorBar {
    private final QueryControls options = new QueryControls(field, false);

    FindBar(ObservableValue<Optional<SourceEditor>> editor) {
        super("find", "Find", editor);
        List<Node> buttons = new ArrayList<>(options.buttons());
        buttons.add(
                Controls.iconButton("find-previous", MaterialDesignA.ARROW_UP, "Previous (Shift+F3)", this::previous));
        buttons.add(Controls.iconButton("find-next", MaterialDesignA.ARROW_DOWN, "Next (F3)", this::next));
        getChildren().addAll(getChildren().indexOf(result), buttons);
        options.query().subscribe((before, query) -> go(TextSearch::firstFrom));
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
                .map(shown -> shown.area.getSelectedText())
                .filter(selected -> !selected.isEmpty() && !selected.contains("\n"))
                .ifPresent(field::setText);
        super.open();
    }

    void next() {
        boolean onMatch = editor.getValue()
                .filter(shown -> shown.area.getSelection().getLength() > 0)
                .isPresent();
        go((search, offset) -> search.firstFrom(onMatch ? offset + 1 : offset));
    }

    void previous() {
        go(TextSearch::lastBefore);
    }

    TextSearch searchIn(SourceEditor shown) {
        return TextSearch.of(shown.file.text(), options.query().getValue());
    }

    private void go(BiFunction<TextSearch, Integer, OptionalInt> choose) {
        editor.getValue().ifPresent(shown -> {
            TextSearch search = searchIn(shown);
            choose.apply(search, shown.area.getSelection().getStart())
                    .ifPresentOrElse(
                            index -> {
                                MatchResult match = search.matches().get(index);
                                shown.select(match.start(), match.end() - match.start());
                                result.setText(
                                        (index + 1) + " of " + search.matches().size());
                            },
                            () -> result.setText(field.getText().isEmpty() ? "" : "Not found"));
        });
    }
}
