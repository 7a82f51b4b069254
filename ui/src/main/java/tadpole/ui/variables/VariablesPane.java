package tadpole.ui.variables;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import tadpole.ui.common.Threads;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.session.SessionModel;

/** Shows the selected frame's variables as a tree. */
public final class VariablesPane extends ToolPane {
    private final VariablesViewModel model;
    private final TreeItem<Row> root = new TreeItem<>();
    private final TreeTableView<Row> table = new TreeTableView<>(root);
    private final TreeTableColumn<Row, Row> valueColumn;

    // Where the user was, to be found again in the tree of the next stop.
    private List<String> selectedPath = List.of();
    private List<String> topPath = List.of();

    public VariablesPane(SessionModel session, Threads threads) {
        super("Variables");
        model = new VariablesViewModel(session, threads);
        addColumn("Name", 190, NameCell::new).setEditable(false);
        valueColumn = addColumn("Value", 210, () -> new ValueCell(model));
        addColumn("Type", 85, TypeCell::new).setEditable(false);

        table.setId("variables");
        table.setAccessibleText("Variables");
        table.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        table.setShowRoot(false);
        table.setEditable(true);
        table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        // The control would also expand or collapse the row, and so end the edit that the click begins.
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, this::mousePressed);
        table.setPlaceholder(placeholder(session));
        model.rows().subscribe(this::show);
        setCenter(table);

        Label problem = Controls.label("", "problem");
        problem.setId("variables-problem");
        problem.setWrapText(true);
        problem.setMaxWidth(Double.MAX_VALUE);
        problem.textProperty().bind(model.problem());
        Controls.showWhile(problem, problem.textProperty().isNotEmpty());
        setBottom(problem);

        Label hint = Controls.label("Double-click a value to change it", "dim");
        Controls.showWhile(hint, model.rows().map(rows -> !rows.isEmpty()));
        addTools(hint);
    }

    private static Label placeholder(SessionModel session) {
        Label placeholder = Controls.placeholder("");
        placeholder
                .textProperty()
                .bind(session.selectedFrame()
                        .map(frame -> frame.isPresent()
                                ? "This frame has no variables to show."
                                : "When the game stops, you can read and change its variables here."));
        return placeholder;
    }

    private TreeTableColumn<Row, Row> addColumn(String title, double width, Supplier<TreeTableCell<Row, Row>> cells) {
        var column = new TreeTableColumn<Row, Row>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> cell.getValue().valueProperty());
        column.setCellFactory(unused -> cells.get());
        table.getColumns().add(column);
        return column;
    }

    private void keyPressed(KeyEvent event) {
        if (table.getEditingCell() == null && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.F2)) {
            activate(table.getSelectionModel().getSelectedIndex());
            event.consume();
        }
    }

    private void mousePressed(MouseEvent event) {
        if (event.getClickCount() != 2 || !(event.getTarget() instanceof Node target)) {
            return;
        }
        Stream.iterate(target, Objects::nonNull, Node::getParent)
                .filter(ValueCell.class::isInstance)
                .map(ValueCell.class::cast)
                .filter(cell -> cell.isEditable() && !cell.isEditing())
                .findFirst()
                .ifPresent(cell -> {
                    activate(cell.getIndex());
                    event.consume();
                });
    }

    private void activate(int index) {
        TreeItem<Row> item = table.getTreeItem(index);
        Row row = item == null ? null : item.getValue();
        if (row instanceof Row.More more) {
            model.showMore(more);
        } else if (row instanceof Row.Value value && value.variable().editable()) {
            table.edit(index, valueColumn);
        }
    }

    private void show(List<Row> rows) {
        if (!root.getChildren().isEmpty()) {
            selectedPath = pathAt(table.getSelectionModel().getSelectedIndex());
            topPath = pathAt(firstVisibleIndex());
        }
        table.edit(-1, null);
        table.getSelectionModel().clearSelection();
        root.getChildren().setAll(RowItem.of(rows, model));
        indexOf(selectedPath).ifPresent(table.getSelectionModel()::select);
        table.scrollTo(indexOf(topPath).orElse(0));
    }

    private int firstVisibleIndex() {
        return table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getFirstVisibleCell() != null
                ? flow.getFirstVisibleCell().getIndex()
                : 0;
    }

    private List<String> pathAt(int index) {
        TreeItem<Row> item = table.getTreeItem(index);
        return item == null ? List.of() : item.getValue().path();
    }

    private OptionalInt indexOf(List<String> path) {
        return IntStream.range(0, table.getExpandedItemCount())
                .filter(index -> pathAt(index).equals(path))
                .findFirst();
    }

    private static final class TypeCell extends TreeTableCell<Row, Row> {
        TypeCell() {
            getStyleClass().add("dim");
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setText(row instanceof Row.Value value ? value.variable().type() : null);
        }
    }
}
