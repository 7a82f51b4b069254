package tadpole.ui.map;

import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;
import tadpole.debugger.chart.Area;
import tadpole.debugger.chart.Point;

/** Which part of a drawing a region shows, and how large. */
final class Viewport {
    private static final double SMALLEST = 0.08;
    private static final double LARGEST = 2.5;

    /** Below this, names cannot be read. */
    private static final double LEGIBLE = 0.62;

    private static final double EDGE = 20;

    final Affine transform = new Affine();
    private final Region window;

    Viewport(Region window) {
        this.window = window;
    }

    double scale() {
        return transform.getMxx();
    }

    private void set(double scale, double x, double y) {
        transform.setToTransform(scale, 0, x, 0, scale, y);
    }

    Point inDrawing(double x, double y) {
        return new Point((x - transform.getTx()) / scale(), (y - transform.getTy()) / scale());
    }

    void pan(double dx, double dy) {
        set(scale(), transform.getTx() + dx, transform.getTy() + dy);
    }

    /** Keeps a point of the window still. */
    void zoom(double factor, double x, double y) {
        double scale = Math.max(SMALLEST, Math.min(LARGEST, scale() * factor));
        double change = scale / scale();
        set(scale, x - (x - transform.getTx()) * change, y - (y - transform.getTy()) * change);
    }

    void zoom(double factor) {
        zoom(factor, window.getWidth() / 2, window.getHeight() / 2);
    }

    void fit(Area whole) {
        centre(whole.centre(), scaleToFit(whole));
    }

    /** Shows the whole if it can then be read, and otherwise as much as it can around a point. */
    void fitLegibly(Area whole, Point focus) {
        double scale = Math.max(LEGIBLE, scaleToFit(whole));
        centre(
                new Point(
                        within(focus.x(), whole.left(), whole.right(), window.getWidth() / scale),
                        within(focus.y(), whole.top(), whole.bottom(), window.getHeight() / scale)),
                scale);
    }

    private static double within(double wanted, double start, double end, double seen) {
        return end - start <= seen ? (start + end) / 2 : Math.max(start + seen / 2, Math.min(end - seen / 2, wanted));
    }

    private double scaleToFit(Area whole) {
        double scale = Math.min(window.getWidth() / whole.width(), window.getHeight() / whole.height());
        return Math.max(SMALLEST, Math.min(1, scale));
    }

    private void centre(Point point, double scale) {
        set(scale, window.getWidth() / 2 - point.x() * scale, window.getHeight() / 2 - point.y() * scale);
    }

    /** Brings an area to the middle, unless it can be seen already. */
    void reveal(Area area) {
        boolean isSeen = area.left() * scale() + transform.getTx() >= EDGE * scale()
                && area.top() * scale() + transform.getTy() >= EDGE * scale()
                && area.right() * scale() + transform.getTx() <= window.getWidth() - EDGE * scale()
                && area.bottom() * scale() + transform.getTy() <= window.getHeight() - EDGE * scale();
        if (!isSeen) {
            centre(area.centre(), scale());
        }
    }
}
