package tadpole.debugger.chart;

import java.util.List;
import tadpole.debugger.WorldMap;

/** The small signs of a map, which its legend shows too. */
final class Marks {
    private Marks() {}

    static Shape line(List<Point> points, boolean isConditional) {
        return new Shape.Line(points, false, isConditional ? Ink.CONDITIONAL_EXIT : Ink.EXIT);
    }

    /** With its tip at the end of a line. */
    static Shape arrow(Point from, Point tip, boolean isConditional) {
        Point base = tip.towards(from, 10);
        return new Shape.Line(
                List.of(tip, beside(base, tip, 5), beside(base, tip, -5)),
                true,
                isConditional ? Ink.CONDITIONAL_MARK : Ink.MARK);
    }

    /** Across the end of a line. */
    static Shape bar(Point from, Point end) {
        return new Shape.Line(List.of(beside(end, from, 5), beside(end, from, -5)), false, Ink.EXIT);
    }

    static Shape loop(Point from, Point end, boolean isConditional) {
        Area ring = Area.around(end.towards(from, -5), 10, 10);
        return new Shape.Box(ring, 5, isConditional ? Ink.CONDITIONAL_EXIT : Ink.EXIT, null);
    }

    private static Point beside(Point at, Point along, double distance) {
        Point step = at.towards(along, distance);
        return at.plus(at.y() - step.y(), step.x() - at.x());
    }

    static List<Shape> door(Point at, WorldMap.Door door) {
        Area leaf = Area.around(at, 9, 12);
        return switch (door) {
            case NONE -> List.of();
            case OPEN -> List.of(new Shape.Box(leaf, 1, Ink.OPEN_DOOR, null));
            case CLOSED -> List.of(new Shape.Box(leaf, 1, Ink.CLOSED_DOOR, null));
            case LOCKED ->
                List.of(
                        new Shape.Box(leaf.grown(1), 1, Ink.LOCKED_DOOR, null),
                        new Shape.Box(Area.around(at, 3.5, 6), 1.75, Ink.KEYHOLE, null));
        };
    }

    static Shape player(Point at) {
        return new Shape.Box(Area.around(at, 9, 9), 4.5, Ink.PLAYER, null);
    }
}
