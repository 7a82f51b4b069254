package tadpole.ui.variables;

import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableCell;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import tadpole.ui.controls.Controls;
import tadpole.ui.controls.Visibility;

/** A tree of values that can be expanded and edited, with buttons and a menu for the selected row. */
public final class ValueTree extends BorderPane {
    private final ValueTreeModel model;
    private final TreeItem<Row> root = new TreeItem<>();
    private final TreeTableView<Row> table = new TreeTableView<>(root);
    private final TreeTableColumn<Row, Row> valueColumn;
    private final Label placeholder = Controls.placeholder("");
    private final ContextMenu menu = new ContextMenu();

    // Where the user was, to be found again in the tree of the next stop.
    private List<String> selectedPath = List.of();
    private List<String> topPath = List.of();

    public ValueTree(String id, String title, Subject subject, ValueContext context, RowSource source) {
        model = new ValueTreeModel(context.session(), context.threads(), source, Visibility.of(this));
        addColumn("Name", subject.nameWidth, NameCell::new).setEditable(false);
        valueColumn = addColumn("Value", subject.valueWidth, () -> new ValueCell(model, subject));
        addColumn("Type", subject.typeWidth, TypeCell::new).setEditable(false);
        table.setId(id);
        table.setAccessibleText(title);
        table.getStyleClass().addAll("value-tree", Tweaks.EDGE_TO_EDGE);
        table.setShowRoot(false);
        table.setEditable(true);
        table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        // The control would also expand or collapse the row, and so end the edit that the click begins.
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, this::mousePressed);
        table.setPlaceholder(placeholder);
        table.setContextMenu(menu);
        model.rows().subscribe(this::show);
        setMinSize(0, 0);
        setCenter(table);
        setBottom(problemLabel(id));

        var buttons = new VBox();
        buttons.getStyleClass().add("row-actions");
        buttons.setMinHeight(0);
        for (RowAction action : RowAction.standard(context, model)) {
            Button button = Controls.iconButton(action.id(), action.icon(), action.title(), () -> perform(action));
            button.disableProperty().bind(unavailable(action));
            buttons.getChildren().add(button);
            addToMenu(action);
        }
        RowAction.menuOnly(model).forEach(this::addToMenu);
        setRight(buttons);
    }

    /** What the tree says while it is empty. */
    public StringProperty placeholder() {
        return placeholder.textProperty();
    }

    public void reload() {
        model.reload();
    }

    void setFilter(String text) {
        model.setFilter(text);
    }

    /** The value of one expression, opened. */
    static ValueTree of(String id, String expression, ValueContext context) {
        var tree =
                new ValueTree(id, expression, Subject.VALUES, context, loader -> loader.evaluate(List.of(expression)));
        tree.model.expand(expression);
        return tree;
    }

    public boolean isEditing() {
        return table.getEditingCell() != null;
    }

    public void addToMenu(RowAction action) {
        var item = new MenuItem(action.title(), new FontIcon(action.icon()));
        item.disableProperty().bind(unavailable(action));
        item.setOnAction(event -> perform(action));
        menu.getItems().add(item);
    }

    /** Does nothing unless the action applies to the selected row. */
    public void perform(RowAction action) {
        TreeItem<Row> selected = table.getSelectionModel().getSelectedItem();
        if (selected != null) {
            action.plan().apply(selected.getValue()).ifPresent(Runnable::run);
        }
    }

    private ObservableValue<Boolean> unavailable(RowAction action) {
        return table.getSelectionModel()
                .selectedItemProperty()
                .map(item -> action.plan().apply(item.getValue()).isEmpty())
                .orElse(true);
    }

    private Label problemLabel(String id) {
        Label problem = Controls.label("", "problem");
        problem.setId(id + "-problem");
        problem.setWrapText(true);
        problem.setMaxWidth(Double.MAX_VALUE);
        problem.textProperty().bind(model.problem());
        Controls.showWhile(problem, problem.textProperty().isNotEmpty());
        return problem;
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
            activate(table.getSelectionModel().getSelectedIndex(), event.getCode() == KeyCode.F2);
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
                    activate(cell.getIndex(), false);
                    event.consume();
                });
    }

    private void activate(int index, boolean toEdit) {
        TreeItem<Row> item = table.getTreeItem(index);
        Row row = item == null ? null : item.getValue();
        if (row instanceof Row.More more) {
            model.showMore(more);
        } else if (row instanceof Row.Value value && value.variable().callable() && !toEdit) {
            model.call(value);
        } else if (row instanceof Row.Value value && value.variable().editable()) {
            table.edit(index, valueColumn);
        }
    }

    private void show(List<Row> rows) {
        if (!root.getChildren().isEmpty()) {
            selectedPath = pathAt(table.getSelectionModel().getSelectedIndex());
            // A tree that was at its top stays there, and so shows a new first row.
            topPath = firstVisibleIndex() == 0 ? List.of() : pathAt(firstVisibleIndex());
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
}
