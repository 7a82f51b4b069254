package tadpole.ui.navigation;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import tadpole.ui.controls.Controls;

/** A tree whose rows fit its width, and which acts on a row when it is clicked or Enter is pressed. */
final class PlaceTree<T> extends TreeView<T> {
    private final Function<T, Node> render;
    private final Consumer<T> activate;

    PlaceTree(String id, Function<T, Node> render, Consumer<T> activate) {
        super(new TreeItem<>());
        this.render = render;
        this.activate = activate;
        setId(id);
        setShowRoot(false);
        getStyleClass().addAll("place-tree", Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setCellFactory(tree -> new Row());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                selected().ifPresent(activate);
            }
        });
    }

    Optional<T> selected() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem()).map(TreeItem::getValue);
    }

    /** Selects a row, and scrolls so that it has some rows above it. */
    void choose(int row, int rowsAbove) {
        if (row >= 0 && row < getExpandedItemCount()) {
            getSelectionModel().select(row);
            // JavaFX logs a complaint if a tree scrolls before it has a size.
            if (getHeight() > 0) {
                scrollTo(Math.max(0, row - rowsAbove));
            }
        }
    }

    private final class Row extends TreeCell<T> {
        private @Nullable T rendered;

        Row() {
            // With no width of its own, a cell takes the tree's, and no horizontal scroll bar appears.
            setPrefWidth(0);
            addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
                boolean onArrow = Controls.isWithin(event.getPickResult().getIntersectedNode(), getDisclosureNode());
                if (event.getButton() == MouseButton.PRIMARY && !isEmpty() && !onArrow) {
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
