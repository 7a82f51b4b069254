package tadpole.debugger.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing in a drawing. */
public sealed interface Shape {
    Ink ink();

    Area bounds();

    /** The ID of the room that it shows or leads to. */
    default @Nullable String room() {
        return null;
    }

    /** A rectangle with round corners. */
    record Box(
            Area bounds, double radius, Ink ink, @Nullable String room) implements Shape {}

    /** A line through some points, or the polygon that they are the corners of. */
    record Line(List<Point> points, boolean isClosed, Ink ink) implements Shape {
        public Line {
            points = List.copyOf(points);
        }

        @Override
        public Area bounds() {
            return points.stream()
                    .map(point -> Area.around(point, 0, 0))
                    .reduce(Area::union)
                    .orElseThrow();
        }
    }

    /** Which part of a text is at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** One line of text, whose point is halfway up. */
    record Text(
            Point at,
            String text,
            Anchor anchor,
            Ink ink,
            @Nullable String room) implements Shape {
        /** No font is known here, so this allows for a wide one. */
        @Override
        public Area bounds() {
            double width = Lettering.widthOf(text, ink);
            double toMiddle = anchor == Anchor.START ? width / 2 : anchor == Anchor.END ? -width / 2 : 0;
            return Area.around(at.plus(toMiddle, 0), width, ink.fontSize());
        }
    }
}
