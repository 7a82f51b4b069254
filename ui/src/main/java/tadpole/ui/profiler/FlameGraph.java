package tadpole.ui.profiler;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Profiler;
import tadpole.debugger.SourceLocation;
import tadpole.ui.controls.Controls;

/** Draws a profile with each call beneath its caller. A click shows a call's source, and a double click zooms. */
final class FlameGraph extends ListView<List<FlameBar>> {
    private static final int SHADES = 4;

    private final Consumer<SourceLocation> navigate;
    private Optional<Profiler.Node> profile = Optional.empty();

    FlameGraph(Consumer<SourceLocation> navigate) {
        this.navigate = navigate;
        setId("flame-graph");
        setAccessibleText("Flame graph. Enter shows the source of a row's first call; the table has the same figures.");
        getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        setCellFactory(list -> new RowCell());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            List<FlameBar> row = getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && row != null) {
                showSource(row.get(0));
            }
        });
    }

    void show(Optional<Profiler.Node> root) {
        profile = root;
        zoomTo(root);
    }

    private void zoomTo(Optional<Profiler.Node> top) {
        // Not setAll, for which the control would compare whole call trees.
        getSelectionModel().clearSelection();
        getItems().clear();
        getItems().addAll(top.map(FlameBar::rowsUnder).orElse(List.of()));
        scrollTo(0);
    }

    private void showSource(FlameBar bar) {
        Optional.ofNullable(bar.node().source()).ifPresent(navigate);
    }

    private Label labelOf(FlameBar bar, boolean top) {
        Profiler.Node node = bar.node();
        Label label = Controls.label(
                node.name(), "flame-bar", "shade-" + Math.floorMod(node.name().hashCode(), SHADES));
        label.setEllipsisString("");
        label.setTextOverrun(OverrunStyle.CLIP);
        label.setTooltip(new Tooltip("%s\n%s ms, calls: %d\nDouble-click to zoom %s"
                .formatted(
                        node.name(), MethodTotal.milliseconds(node.totalNanos()), node.calls(), top ? "out" : "in")));
        label.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                zoomTo(top ? profile : Optional.of(node));
            } else {
                showSource(bar);
            }
        });
        return label;
    }

    private final class RowCell extends ListCell<List<FlameBar>> {
        private final Pane bars = new Pane();
        private List<FlameBar> shown = List.of();

        RowCell() {
            setPrefWidth(0);
            bars.setPrefSize(0, 0);
            setGraphic(bars);
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // Equal rows would be found so only by comparing whole call trees.
        protected boolean isItemChanged(@Nullable List<FlameBar> before, @Nullable List<FlameBar> after) {
            return before != after;
        }

        @Override
        protected void updateItem(@Nullable List<FlameBar> row, boolean empty) {
            super.updateItem(row, empty);
            shown = row == null ? List.of() : row;
            bars.getChildren()
                    .setAll(shown.stream()
                            .map(bar -> labelOf(bar, getIndex() == 0))
                            .toList());
            bars.getChildren().forEach(label -> label.setManaged(false));
            requestLayout();
        }

        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            bars.resizeRelocate(0, 0, getWidth(), getHeight());
            for (int index = 0; index < shown.size(); index++) {
                FlameBar bar = shown.get(index);
                bars.getChildren()
                        .get(index)
                        .resizeRelocate(bar.start() * getWidth(), 0, bar.width() * getWidth(), getHeight());
            }
        }
    }
}
