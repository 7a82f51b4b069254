package tadpole.ui.controls;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;

/** Makes the controls that several panes need. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styleClasses) {
        var label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Label.USE_PREF_SIZE);
        return label;
    }

    /** A button that keeps room for all its text. */
    public static Button button(String id, String text, Runnable action) {
        var button = new Button(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** The words in an empty pane that say what it is for. */
    public static Label placeholder(String text) {
        Label label = label(text, "placeholder-text");
        label.setWrapText(true);
        return label;
    }

    /** A button that shows only an icon. Its description is the tooltip, and what a screen reader says. */
    public static Button iconButton(String id, Ikon icon, String description, Runnable action) {
        var button = new Button(null, new FontIcon(icon));
        button.setId(id);
        button.getStyleClass().addAll(Styles.FLAT, "icon-button");
        button.setTooltip(new Tooltip(description));
        button.setAccessibleText(description);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** For the rows of a long list: a tooltip takes far longer to make than its label, and few are ever seen. */
    public static void explainOnHover(Control control, String explanation) {
        control.hoverProperty().subscribe(() -> {
            if (control.getTooltip() == null) {
                control.setTooltip(new Tooltip(explanation));
            }
        });
    }

    public static TextField searchField(String id, String prompt) {
        var field = new CustomTextField();
        field.setId(id);
        field.setLeft(new FontIcon(MaterialDesignM.MAGNIFY));
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.getStyleClass().add("search-field");
        return field;
    }

    /** Gives a node room in the layout only while {@code condition} holds. */
    public static void showWhile(Node node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
    }

    public static boolean isWithin(@Nullable Node node, Node ancestor) {
        return node != null && (node.equals(ancestor) || isWithin(node.getParent(), ancestor));
    }

    public static void copyToClipboard(String text) {
        var content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
    }
}
