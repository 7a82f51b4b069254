package tadpole.ui.watches;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import tadpole.ui.console.ExpressionField;
import tadpole.ui.controls.ToolPane;
import tadpole.ui.variables.Row;
import tadpole.ui.variables.RowAction;
import tadpole.ui.variables.Subject;
import tadpole.ui.variables.ValueContext;
import tadpole.ui.variables.ValueTree;

/** Shows the watches as a tree, under a field for adding one. */
public final class WatchesPane extends ToolPane {
    private final ExpressionField entry;

    /** The watch that the field's text will replace, or empty. */
    private String editing = "";

    public WatchesPane(WatchesViewModel model, ValueContext context) {
        super("Watches");
        var tree = new ValueTree("watches", "Watches", Subject.VALUES, context, model);
        tree.placeholder()
                .set("A watch shows an expression's value at every stop and prompt. It never changes the game.");
        model.expressions().subscribe(tree::reload);
        setCenter(tree);

        entry = new ExpressionField(
                "watch-input", "Add a watch, such as lamp.location", context.session(), context.threads(), text -> {
                    model.replace(editing, text);
                    editing = "";
                });
        entry.field().focusedProperty().subscribe(focused -> editing = focused ? editing : "");
        setTop(entry);

        RowAction edit = onWatch("edit-watch", "Edit Watch", MaterialDesignP.PENCIL_OUTLINE, this::edit);
        RowAction remove = onWatch("remove-watch", "Remove Watch", MaterialDesignC.CLOSE, model::remove);
        tree.addToMenu(edit);
        tree.addToMenu(remove);
        tree.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (tree.isEditing()) {
                return;
            }
            if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                tree.perform(remove);
            } else if (event.getCode() == KeyCode.F2) {
                tree.perform(edit);
            }
            // Otherwise F2 would go on to edit the value.
            if (!editing.isEmpty()) {
                event.consume();
            }
        });
    }

    public void focusEntry() {
        entry.field().requestFocus();
    }

    private void edit(String expression) {
        focusEntry();
        editing = expression;
        entry.show(expression);
    }

    private static RowAction onWatch(String id, String title, Ikon icon, Consumer<String> action) {
        return new RowAction(id, title, icon, row -> watchOf(row).map(watch -> () -> action.accept(watch)));
    }

    private static Optional<String> watchOf(Row row) {
        if (row instanceof Row.Value value && value.path().size() == 1) {
            return Optional.of(value.expression());
        }
        return row instanceof Row.Unknown unknown ? Optional.of(unknown.expression()) : Optional.empty();
    }
}
