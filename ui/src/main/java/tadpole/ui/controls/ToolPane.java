package tadpole.ui.controls;

import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The content of a dock's tab, which may have a row of a few controls along its top. */
public class ToolPane extends BorderPane {
    private final HBox header = new HBox();

    /** The title is what a screen reader calls the pane. */
    @SuppressWarnings("this-escape") // It calls only final methods, which javac cannot see into.
    protected ToolPane(String title) {
        header.getStyleClass().add("pane-header");
        getStyleClass().add("tool-pane");
        setAccessibleText(title);
        setMinWidth(0);
        setMinHeight(0);
    }

    protected final void addTools(Node... tools) {
        header.getChildren().addAll(tools);
        setTop(header);
    }
}
