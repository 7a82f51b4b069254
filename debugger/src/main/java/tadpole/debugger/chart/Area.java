package tadpole.debugger.chart;

import java.util.List;

/** A rectangle of a drawing. */
public record Area(double left, double top, double right, double bottom) {
    static Area around(Point centre, double width, double height) {
        return new Area(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    public boolean contains(Point point) {
        return point.x() >= left && point.x() <= right && point.y() >= top && point.y() <= bottom;
    }

    public Area grown(double margin) {
        return new Area(left - margin, top - margin, right + margin, bottom + margin);
    }

    Area union(Area other) {
        return new Area(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    boolean overlaps(Area other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    List<Point> corners() {
        return List.of(new Point(left, top), new Point(right, top), new Point(right, bottom), new Point(left, bottom));
    }

    /** Whether a line passes through its inside. */
    boolean isCrossedBy(Point from, Point to) {
        if (Math.max(from.x(), to.x()) <= left
                || Math.min(from.x(), to.x()) >= right
                || Math.max(from.y(), to.y()) <= top
                || Math.min(from.y(), to.y()) >= bottom) {
            return false;
        }
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double offLine = Math.abs(dx * (centre().y() - from.y()) - dy * (centre().x() - from.x()));
        return offLine < (Math.abs(dx) * height() + Math.abs(dy) * width()) / 2;
    }
}
