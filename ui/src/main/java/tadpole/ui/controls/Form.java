package tadpole.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A sheet with a title, captioned fields, a place to say what is wrong, and a row of buttons. */
public class Form extends VBox {
    private final VBox fields = new VBox();
    private final Label mistake = Controls.paragraph("", "form-mistake");
    private final HBox buttons = new HBox();

    @SuppressWarnings("this-escape") // It calls only final methods, which javac cannot see into.
    protected Form(String title) {
        getStyleClass().add("form");
        setAccessibleText(title);
        fields.getStyleClass().add("form-fields");
        buttons.getStyleClass().add("form-buttons");
        Controls.showWhile(mistake, mistake.textProperty().isNotEmpty());
        getChildren().addAll(Controls.label(title, "form-title"), fields, mistake, buttons);
    }

    /** Final, because the constructor calls it before a subclass has its fields. */
    @Override
    public final ObservableList<Node> getChildren() {
        return super.getChildren();
    }

    /** Adds a caption, which names the first of the nodes under it to a screen reader. */
    protected final void addField(String caption, Node... nodes) {
        Label label = Controls.label(caption, "form-caption");
        label.setLabelFor(nodes[0]);
        var field = new VBox(label);
        field.getChildren().addAll(nodes);
        field.getStyleClass().add("form-field");
        fields.getChildren().add(field);
    }

    protected final void addButtons(String confirmation, Runnable confirm, Runnable cancel) {
        addCancelButton(cancel);
        addButton(confirmation, confirm);
    }

    protected final void addCancelButton(Runnable cancel) {
        buttons.getChildren().add(Controls.button("form-cancel", "Cancel", cancel));
    }

    protected final void addButton(String confirmation, Runnable confirm) {
        Button button = Controls.button("form-confirm", confirmation, confirm);
        button.getStyleClass().add(Styles.ACCENT);
        buttons.getChildren().add(button);
    }

    protected final void showMistake(String text) {
        mistake.setText(text);
    }
}
