package tadpole.ui.variables;

import javafx.css.PseudoClass;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.VariableView;

/** Shows a row's value, and a text field in its place while it is edited. */
final class ValueCell extends ExplainedCell {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final PseudoClass UNKNOWN = PseudoClass.getPseudoClass("unknown");

    private final ValueTreeModel model;
    private final Subject subject;

    ValueCell(ValueTreeModel model, Subject subject) {
        this.model = model;
        this.subject = subject;
        getStyleClass().add("value-cell");
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        setEditable(row instanceof Row.Value value && value.variable().editable());
        pseudoClassStateChanged(
                CHANGED, row instanceof Row.Value value && value.variable().changed());
        pseudoClassStateChanged(UNKNOWN, row instanceof Row.Unknown);
        if (!isEditing()) {
            showValue();
        }
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing() || !(getItem() instanceof Row.Value row)) {
            return;
        }
        var field = new TextField(row.variable().value());
        field.setId("value-editor");
        field.setAccessibleText("New value of " + row.variable().name());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                getTreeTableView().requestFocus();
                cancelEdit();
                if (event.getCode() == KeyCode.ENTER) {
                    model.assign(row, field.getText());
                }
            }
        });
        setText(null);
        setGraphic(field);
        field.requestFocus();
        field.selectAll();
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        showValue();
    }

    private void showValue() {
        setText(null);
        setGraphic(null);
        explain(null);
        if (getItem() instanceof Row.Value row && row.variable().callable()) {
            showLink("Evaluate", () -> model.call(row));
            explain(
                    "Shows what this method returns. Whatever it changes is taken back, and what it prints is dropped.");
        } else if (getItem() instanceof Row.Value row) {
            VariableView variable = row.variable();
            setText(subject.valueText(variable));
            explain(variable.name() + " = " + variable.value() + "\n" + variable.type()
                    + (variable.changed() ? ", changed since the last stop" : ""));
        } else if (getItem() instanceof Row.Unknown unknown && !unknown.reason().isEmpty()) {
            setText(unknown.reason());
            explain(unknown.reason());
        } else if (getItem() instanceof Row.More more) {
            showLink(
                    more.remaining() == 0 ? "Show more" : "Show more (" + more.remaining() + " not listed)",
                    () -> model.showMore(more));
        }
    }

    private void showLink(String text, Runnable action) {
        var link = new Hyperlink(text);
        link.setFocusTraversable(false);
        link.setOnAction(event -> action.run());
        setGraphic(link);
    }
}
