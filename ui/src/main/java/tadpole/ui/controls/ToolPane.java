package tadpole.ui.controls;

import atlantafx.base.controls.Spacer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** A pane with a title bar, which may also hold a few controls. */
public class ToolPane extends BorderPane {
    private final HBox header = new HBox();

    protected ToolPane(String title) {
        var label = new Label(title);
        label.getStyleClass().add("pane-title");
        label.setMinWidth(USE_PREF_SIZE);
        header.getChildren().addAll(label, new Spacer());
        header.getStyleClass().add("pane-header");
        getStyleClass().add("tool-pane");
        setTop(header);
        setMinSize(120, 70);
    }

    protected final void addTools(Node... tools) {
        header.getChildren().addAll(tools);
    }
}
