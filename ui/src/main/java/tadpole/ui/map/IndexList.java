package tadpole.ui.map;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.RowList;

/** The world index. A click shows an entry's room on the map, and a double click or Enter shows its source. */
final class IndexList {
    private static final double INDENT = 12;

    private final MapViewModel model;
    private final IndexTree tree;
    private final RowList<IndexTree.Row> list;
    private Optional<List<String>> chosen = Optional.empty();

    IndexList(MapViewModel model) {
        this.model = model;
        tree = model.index();
        list = new RowList<>("world-index", tree.rows(), this::render, row -> {});
        list.setAccessibleText("World index");
        list.setPlaceholder(Controls.placeholder("Nothing matches."));
        list.getSelectionModel().selectedItemProperty().subscribe(row -> {
            if (row != null && list.isFocused() && !chosen.equals(Optional.of(row.path()))) {
                chosen = Optional.of(row.path());
                row.room().ifPresent(model::select);
            }
        });
        tree.rows().subscribe(() -> Platform.runLater(this::keepChoice));
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    }

    Region node() {
        return list;
    }

    void showRoom(String room) {
        int index = tree.reveal(room);
        if (index >= 0) {
            chosen = Optional.of(tree.rows().get(index).path());
            list.choose(index, 1);
        }
    }

    private Optional<IndexTree.Row> selectedRow() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    /** New rows take the selection away. */
    private void keepChoice() {
        chosen.map(tree::indexOf).filter(index -> index >= 0).ifPresent(index -> list.getSelectionModel()
                .select(index));
    }

    private void activate(IndexTree.Row row) {
        row.source().ifPresentOrElse(model::showSource, () -> tree.toggle(row));
    }

    private void key(KeyEvent event) {
        selectedRow().ifPresent(row -> {
            KeyCode code = event.getCode();
            if (code == KeyCode.ENTER) {
                activate(row);
            } else if (row.canOpen() && code == (row.isOpen() ? KeyCode.LEFT : KeyCode.RIGHT)) {
                tree.toggle(row);
            } else if (code == KeyCode.LEFT && row.path().size() > 1) {
                list.choose(tree.indexOf(row.path().subList(0, row.path().size() - 1)), 1);
            } else if (code != KeyCode.LEFT && code != KeyCode.RIGHT) {
                return;
            }
            event.consume();
        });
    }

    private Node render(IndexTree.Row row) {
        var arrow = new StackPane();
        arrow.getStyleClass().add("index-arrow");
        if (row.canOpen()) {
            arrow.getChildren()
                    .add(new FontIcon(row.isOpen() ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT));
            arrow.setOnMouseClicked(event -> {
                tree.toggle(row);
                event.consume();
            });
        }
        HBox.setMargin(arrow, new Insets(0, 0, 0, (row.path().size() - 1) * INDENT));
        Label text = Controls.label(
                row.text(), row.path().size() == 1 ? "index-section" : row.isAuthors() ? "index-own" : "index-library");
        text.setMinWidth(0);
        text.setTooltip(new Tooltip((row.text() + "  " + row.detail()
                        + row.source().map(place -> "\n" + place).orElse(""))
                .strip()));
        // The detail has only the room that the text leaves.
        Label detail = Controls.label(row.detail(), "dim");
        detail.setMinWidth(0);
        detail.setPrefWidth(0);
        detail.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(detail, Priority.ALWAYS);
        var box = new HBox(arrow, text, detail);
        box.getStyleClass().add("row");
        box.setOnMouseClicked(event -> {
            row.room().ifPresent(model::select);
            if (event.getButton() == MouseButton.PRIMARY
                    && event.getClickCount() == (row.source().isPresent() ? 2 : 1)) {
                activate(row);
            }
        });
        return box;
    }
}
