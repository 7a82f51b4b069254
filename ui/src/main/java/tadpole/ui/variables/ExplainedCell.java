package tadpole.ui.variables;

import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeTableCell;
import org.jspecify.annotations.Nullable;

/** A cell that keeps one tooltip for all its rows. Each tooltip is a window, and making them slowed every step. */
abstract class ExplainedCell extends TreeTableCell<Row, Row> {
    private @Nullable Tooltip explanation;

    final void explain(@Nullable String text) {
        if (text == null) {
            setTooltip(null);
            return;
        }
        if (explanation == null) {
            explanation = new Tooltip();
        }
        explanation.setText(text);
        setTooltip(explanation);
    }
}
