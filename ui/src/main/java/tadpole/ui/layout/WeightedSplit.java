package tadpole.ui.layout;

import java.util.Arrays;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** A split pane whose parts keep their shares as it is resized, and as their neighbours come and go. */
final class WeightedSplit extends SplitPane {
    /** A part, by the name under which the arrangement keeps its weight. */
    record Part(String name, Node node) {}

    private final Layouts layouts;
    private List<Part> parts = List.of();
    private double[] applied = {};
    private double extent;

    WeightedSplit(Orientation orientation, Layouts layouts) {
        this.layouts = layouts;
        setOrientation(orientation);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (event.getTarget() instanceof Node target && isOwnDivider(target)) {
                Platform.runLater(this::recordWeights);
            }
        });
    }

    /** Gives up the parts that it is not to show next, since a part must leave one split before it joins another. */
    void release(List<Part> next) {
        getItems().retainAll(next.stream().map(Part::node).toList());
    }

    void show(List<Part> shown) {
        if (!shown.equals(parts)) {
            parts = shown;
            List<Node> nodes = shown.stream().map(Part::node).toList();
            // Parts that stay are left in place, so that the one with the keyboard keeps it.
            release(shown);
            for (int i = 0; i < nodes.size(); i++) {
                if (!getItems().contains(nodes.get(i))) {
                    getItems().add(i, nodes.get(i));
                }
            }
            extent = 0;
        }
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double now = getOrientation() == Orientation.HORIZONTAL ? getWidth() : getHeight();
        double[] wanted = dividers();
        if (now != extent || !Arrays.equals(wanted, applied)) {
            extent = now;
            applied = wanted;
            // A divider that is moved pushes its neighbours, or is held up by them, so one pass may not be enough.
            for (int pass = 0; pass <= wanted.length; pass++) {
                setDividerPositions(wanted);
                super.layoutChildren();
            }
        }
    }

    private boolean isOwnDivider(Node target) {
        Node divider = getChildren().contains(target) ? target : target.getParent();
        return getChildren().contains(divider) && divider.getStyleClass().contains("split-pane-divider");
    }

    private double[] dividers() {
        double[] positions = new double[Math.max(0, parts.size() - 1)];
        double total = totalWeight();
        double before = 0;
        for (int i = 0; i < positions.length; i++) {
            before += layouts.arrangement().weight(parts.get(i).name());
            positions[i] = before / total;
        }
        return positions;
    }

    private void recordWeights() {
        double[] positions = getDividerPositions();
        double total = totalWeight();
        for (int i = 0; i < parts.size(); i++) {
            double start = i == 0 ? 0 : positions[i - 1];
            double end = i == positions.length ? 1 : positions[i];
            layouts.arrangement().resize(parts.get(i).name(), (end - start) * total);
        }
        applied = dividers();
    }

    private double totalWeight() {
        return parts.stream()
                .mapToDouble(part -> layouts.arrangement().weight(part.name()))
                .sum();
    }
}
