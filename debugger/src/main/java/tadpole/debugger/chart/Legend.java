package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tadpole.debugger.WorldMap;

/** What a map's signs mean. */
public final class Legend {
    public static final double WIDTH = 248;

    private static final double ROW = 21;

    private final List<Shape> shapes = new ArrayList<>();
    private final Point corner;
    private int rows;

    /** With its top left corner at a point. */
    public Legend(Drawing drawing, Point corner) {
        this.corner = corner;
        add("The player's room", List.of(swatch(Ink.PLAYERS_ROOM), Marks.player(at(16))));
        add("No exit leads to it", List.of(swatch(Ink.UNENTERED_ROOM)));
        add("Other characters", List.of(new Shape.Text(at(16), "Ann", Shape.Anchor.MIDDLE, Ink.PEOPLE, null)));
        add("One-way exit", List.of(line(32, false), Marks.arrow(at(0), at(32), false)));
        add("Conditional exit", List.of(line(32, true)));
        add(
                "Door: open, closed, locked",
                Stream.of(
                                Marks.door(at(3), WorldMap.Door.OPEN),
                                Marks.door(at(16), WorldMap.Door.CLOSED),
                                Marks.door(at(29), WorldMap.Door.LOCKED))
                        .flatMap(List::stream)
                        .toList());
        add(
                "Up or down, to the room named",
                List.of(Marks.arrow(at(8), at(8).plus(0, -5), false), Marks.arrow(at(24), at(24).plus(0, 5), false)));
        add(
                "Destination not known",
                List.of(line(22, true), new Shape.Text(at(29), "?", Shape.Anchor.MIDDLE, Ink.NOTE, null)));
        add("Only a message", List.of(line(26, false), Marks.bar(at(0), at(26))));
        add("Back to the same room", List.of(line(22, false), Marks.loop(at(0), at(22), false)));
        drawing.regions().forEach((region, tint) -> add(region, List.of(swatch(tint))));
        shapes.add(0, new Shape.Box(bounds(), 8, Ink.FRAME, null));
    }

    public List<Shape> shapes() {
        return List.copyOf(shapes);
    }

    public Area bounds() {
        return new Area(corner.x(), corner.y(), corner.x() + WIDTH, corner.y() + rows * ROW + 12);
    }

    /** A point of the next row. */
    private Point at(double x) {
        return corner.plus(12 + x, 6 + (rows + 0.5) * ROW);
    }

    private Shape swatch(Ink ink) {
        return new Shape.Box(Area.around(at(16), 32, 16), 3, ink, null);
    }

    private Shape line(double length, boolean isConditional) {
        return Marks.line(List.of(at(0), at(length)), isConditional);
    }

    private void add(String meaning, List<Shape> sign) {
        shapes.addAll(sign);
        shapes.add(new Shape.Text(
                at(42), Lettering.shortened(meaning, Ink.NOTE, WIDTH - 56), Shape.Anchor.START, Ink.NOTE, null));
        rows++;
    }
}
