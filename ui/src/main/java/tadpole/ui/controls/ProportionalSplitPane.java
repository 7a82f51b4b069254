package tadpole.ui.controls;

import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** A split pane whose panes keep their shares when it is resized. The plain one gives each the same number of pixels. */
public final class ProportionalSplitPane extends SplitPane {
    private double[] shares;
    private double extent;

    public ProportionalSplitPane(Orientation orientation, List<Node> panes, double... dividers) {
        shares = dividers.clone();
        setOrientation(orientation);
        getItems().setAll(panes);
        setDividerPositions(dividers);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> Platform.runLater(() -> shares = getDividerPositions()));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double now = getOrientation() == Orientation.HORIZONTAL ? getWidth() : getHeight();
        if (now != extent) {
            extent = now;
            setDividerPositions(shares);
            super.layoutChildren();
        }
    }
}
