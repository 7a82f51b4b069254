package tadpole.ui.variables;

import javafx.scene.control.ContentDisplay;
import org.jspecify.annotations.Nullable;
import tadpole.ui.controls.Controls;

/** Shows a row's name, followed by what kind of variable it is. */
final class NameCell extends ExplainedCell {
    NameCell() {
        getStyleClass().add("name-cell");
        setContentDisplay(ContentDisplay.RIGHT);
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        setText(null);
        setGraphic(null);
        if (row instanceof Row.Value value) {
            setText(value.variable().name());
            switch (value.variable().kind()) {
                case ARGUMENT -> setGraphic(Controls.label("arg", "badge"));
                case LOCAL -> setGraphic(Controls.label("local", "badge"));
                case NAMED_ARGUMENT -> setGraphic(Controls.label("named", "badge"));
                case RETURNED, CONTEXT, PROPERTY, ELEMENT, RESULT -> {}
            }
        } else if (row instanceof Row.Unknown unknown) {
            setText(unknown.expression());
        }
        explain(getText());
    }
}
