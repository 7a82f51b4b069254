package tadpole.debugger.chart;

/** A place in a drawing, in pixels at its natural size. */
public record Point(double x, double y) {
    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The point that is some way along the line to another. */
    Point towards(Point other, double distance) {
        double share = distance / Math.max(distanceTo(other), Double.MIN_NORMAL);
        return plus((other.x - x) * share, (other.y - y) * share);
    }
}
