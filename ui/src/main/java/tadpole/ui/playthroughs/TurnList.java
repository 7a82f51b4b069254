package tadpole.ui.playthroughs;

import atlantafx.base.theme.Tweaks;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A list whose rows each stand for a turn, and whose selection follows the chosen one. */
final class TurnList<T> extends ListView<T> {
    private final Function<T, Region> render;
    private final Consumer<T> choose;
    private final Runnable activate;

    /** A list cannot scroll before it has a size. */
    private boolean isScrollDue;

    /** A click or an arrow key chooses a row; a double click or Enter activates what is chosen. */
    TurnList(String id, ObservableList<T> rows, Function<T, Region> render, Consumer<T> choose, Runnable activate) {
        super(rows);
        this.render = render;
        this.choose = choose;
        this.activate = activate;
        setId(id);
        getStyleClass().addAll("turn-list", Tweaks.EDGE_TO_EDGE);
        setCellFactory(list -> new Cell());
        layoutBoundsProperty().subscribe(() -> {
            // A list that was at its latest turn stays there, as the game's text does.
            if (isScrollDue
                    || getSelectionModel().getSelectedIndex() == getItems().size() - 1) {
                Platform.runLater(this::scrollToSelected);
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                activate.run();
            } else if (event.getCode().isNavigationKey()) {
                // The list has yet to move its selection.
                Platform.runLater(() -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                        .ifPresent(choose));
            }
        });
    }

    /** Selects the first row that passes a test. If {@code scrolls}, it is brought into sight. */
    void follow(Predicate<T> isChosen, boolean scrolls) {
        int index = IntStream.range(0, getItems().size())
                .filter(i -> isChosen.test(getItems().get(i)))
                .findFirst()
                .orElse(-1);
        if (index < 0) {
            getSelectionModel().clearSelection();
            return;
        }
        getSelectionModel().clearAndSelect(index);
        if (scrolls) {
            isScrollDue = true;
            scrollToSelected();
        }
    }

    private void scrollToSelected() {
        int index = getSelectionModel().getSelectedIndex();
        if (index >= 0
                && getHeight() > 0
                && getScene() != null
                && lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            isScrollDue = false;
            // The first scroll goes by guesses at the rows' heights, and laying out corrects them.
            for (int pass = 0; pass < 2; pass++) {
                layout();
                flow.scrollTo(index);
            }
            layout();
            IndexedCell<?> cell = flow.getVisibleCell(index);
            if (cell == null || cell.getLayoutY() < 0) {
                flow.scrollToTop(index);
            }
        }
    }

    private final class Cell extends ListCell<T> {
        private @Nullable T rendered;
        private @Nullable Region content;

        Cell() {
            // With no width of its own, a cell takes the list's, and no horizontal scroll bar appears.
            setPrefWidth(0);
            setOnMousePressed(event -> Optional.ofNullable(getItem())
                    .filter(item -> event.getClickCount() == 1)
                    .ifPresent(choose));
            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && !isEmpty()) {
                    activate.run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            if (!Objects.equals(item, rendered)) {
                rendered = item;
                content = item == null ? null : render.apply(item);
                setGraphic(content);
            }
        }

        /** A cell would give wrapped text the height of one line, and its content no more height than that asks for. */
        @Override
        protected double computePrefHeight(double width) {
            double room = width - snappedLeftInset() - snappedRightInset();
            return content == null || width < 0
                    ? super.computePrefHeight(width)
                    : content.prefHeight(room) + snappedTopInset() + snappedBottomInset();
        }

        @Override
        public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
        }

        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            if (content != null) {
                content.resizeRelocate(
                        snappedLeftInset(),
                        snappedTopInset(),
                        getWidth() - snappedLeftInset() - snappedRightInset(),
                        getHeight() - snappedTopInset() - snappedBottomInset());
            }
        }
    }
}
