package tadpole.ui.controls;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A list whose rows fit its width, and which acts on a row when it is clicked or Enter is pressed. */
public final class RowList<T> extends ListView<T> {
    private final Function<T, Node> render;
    private final Consumer<T> activate;

    public RowList(String id, ObservableList<T> items, Function<T, Node> render, Consumer<T> activate) {
        super(items);
        this.render = render;
        this.activate = activate;
        setId(id);
        getStyleClass().addAll("row-list", Tweaks.EDGE_TO_EDGE);
        setCellFactory(list -> new Row());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            T selected = getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && selected != null) {
                activate.accept(selected);
            }
        });
    }

    /** Selects a row, going round at either end, and scrolls so that it has some rows above it. */
    public void choose(int index, int rowsAbove) {
        if (!getItems().isEmpty()) {
            int row = Math.floorMod(index, getItems().size());
            getSelectionModel().select(row);
            // JavaFX logs a complaint if a list scrolls before it has a size.
            if (getHeight() > 0) {
                scrollTo(Math.max(0, row - rowsAbove));
            }
        }
    }

    /** Lays out a row in which {@code main} takes the spare width, and is the first to be cut short. */
    public static HBox row(List<Region> before, Label main, List<Region> after) {
        var row = new HBox();
        row.getStyleClass().add("row");
        row.getChildren().addAll(before);
        row.getChildren().add(main);
        row.getChildren().addAll(after);
        Stream.concat(before.stream(), after.stream()).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        main.setMinWidth(0);
        main.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(main, Priority.ALWAYS);
        return row;
    }

    private final class Row extends ListCell<T> {
        private @Nullable T rendered;

        Row() {
            // With no width of its own, a cell takes the list's, and no horizontal scroll bar appears.
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                    activate.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            // A row that was replaced between the press and the release of a click would lose the click.
            if (!Objects.equals(item, rendered)) {
                rendered = item;
                setGraphic(item == null ? null : render.apply(item));
            }
        }
    }
}
