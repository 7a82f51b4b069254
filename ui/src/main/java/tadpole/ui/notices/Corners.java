package tadpole.ui.notices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;

/** Finds a corner in which a notice hides nothing that the user is working with. */
final class Corners {
    private static final double MARGIN = 14;

    private Corners() {}

    /**
     * The first corner that hides nothing, or else the one that hides least.
     *
     * @param areas whose corners are tried, in order
     */
    static Bounds place(double width, double height, List<Bounds> areas, List<Bounds> keptClear) {
        List<Bounds> corners = new ArrayList<>();
        for (Bounds area : areas) {
            double left = area.getMinX() + MARGIN;
            double right = Math.max(0, area.getMaxX() - MARGIN - width);
            double top = area.getMinY() + MARGIN;
            double bottom = Math.max(0, area.getMaxY() - MARGIN - height);
            corners.add(new BoundingBox(right, bottom, width, height));
            corners.add(new BoundingBox(right, top, width, height));
            corners.add(new BoundingBox(left, bottom, width, height));
        }
        return corners.stream()
                .min(Comparator.comparingDouble(corner -> keptClear.stream()
                        .mapToDouble(clear -> overlap(corner, clear))
                        .sum()))
                .orElseThrow();
    }

    private static double overlap(Bounds one, Bounds other) {
        double width = Math.min(one.getMaxX(), other.getMaxX()) - Math.max(one.getMinX(), other.getMinX());
        double height = Math.min(one.getMaxY(), other.getMaxY()) - Math.max(one.getMinY(), other.getMinY());
        return Math.max(0, width) * Math.max(0, height);
    }
}
