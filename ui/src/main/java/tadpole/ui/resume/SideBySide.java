package tadpole.ui.resume;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import tadpole.ui.controls.Controls;

/** Two versions of a passage in columns, with the words that differ picked out. */
public final class SideBySide extends HBox {
    public SideBySide(String firstCaption, String first, String secondCaption, String second) {
        Difference difference = Difference.between(first, second);
        getStyleClass().add("side-by-side");
        getChildren()
                .addAll(
                        column(firstCaption, "before", difference.before()),
                        column(secondCaption, "after", difference.after()));
    }

    private static Node column(String caption, String styleClass, Difference.Side side) {
        var changed = new Text(side.changed());
        changed.getStyleClass().add("changed");
        var column = new VBox(
                Controls.label(caption, "dim"),
                new TextFlow(new Text(side.leading()), changed, new Text(side.trailing())));
        column.getStyleClass().addAll("column", styleClass);
        column.setPrefWidth(1);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }
}
