package tadpole.ui.variables;

import java.util.List;
import javafx.scene.control.TreeItem;

/** A row in the tree control. It offers to expand before its children have been fetched. */
final class RowItem extends TreeItem<Row> {
    RowItem(Row row, ValueTreeModel model) {
        super(row);
        if (row instanceof Row.Value value) {
            getChildren().setAll(of(value.children(), model));
            setExpanded(!value.children().isEmpty());
            expandedProperty().subscribe((was, open) -> model.setExpanded(value, open));
        }
    }

    static List<RowItem> of(List<Row> rows, ValueTreeModel model) {
        return rows.stream().map(row -> new RowItem(row, model)).toList();
    }

    @Override
    public boolean isLeaf() {
        return !(getValue() instanceof Row.Value value && value.variable().childCount() > 0);
    }
}
