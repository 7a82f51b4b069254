package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.WorldMap;

/** Draws a map's exits. A line leaves a room at its point of the compass, wherever the far room has been put. */
final class ExitDrawing {
    private static final double STUB = 12;
    private static final double DEAD_END = 15;
    private static final double STAIRS = 26;
    private static final double WIDEST_STAIRS_NOTE = 118;

    /** Where a line meets a room, and where it is clear of it. */
    private record Port(Point edge, Point clear) {}

    private final WorldMap map;
    private final List<Area> boxes;
    final List<Shape> lines = new ArrayList<>();
    final List<Shape> marks = new ArrayList<>();

    /** The boxes are in the order of the map's rooms. */
    ExitDrawing(WorldMap map, List<Area> boxes) {
        this.map = map;
        this.boxes = boxes;
        List<Link> links = Link.allOf(map);
        for (int index = 0; index < links.size(); index++) {
            if (links.get(index).climb() == 0) {
                draw(links.get(index), index);
            }
        }
        List<Link> stairs = links.stream().filter(link -> link.climb() != 0).toList();
        for (int room = 0; room < boxes.size(); room++) {
            drawStairs(room, stairs, 1);
            drawStairs(room, stairs, -1);
            for (WorldMap.Exit exit : map.rooms().get(room).exits()) {
                drawDeadEnd(room, exit);
            }
        }
    }

    private void draw(Link link, int index) {
        Area from = boxes.get(link.from());
        Area to = boxes.get(link.to());
        Link.End back = link.back();
        Port start = port(from, headingOf(link.from(), link.out(), link.to(), back), to);
        Port end = port(to, headingOf(link.to(), back, link.from(), link.out()), from);
        List<Point> path = new ArrayList<>(List.of(start.edge()));
        // Lines that go round the same corner keep apart.
        path.addAll(Detour.between(start.clear(), end.clear(), boxes, STUB + index % 4 * 4));
        path.add(end.edge());
        boolean isConditional = link.out().isConditional() || (back != null && back.isConditional());
        lines.add(Marks.line(path, isConditional));
        label(start, link.out().label());
        if (back == null) {
            marks.add(Marks.arrow(end.clear(), end.edge(), isConditional));
        } else {
            label(end, back.label());
        }
        WorldMap.Door door = back != null && back.door().compareTo(link.out().door()) > 0
                ? back.door()
                : link.out().door();
        // Two diagonals cross in the middle.
        boolean isDiagonal = start.edge().x() != end.edge().x()
                && start.edge().y() != end.edge().y();
        marks.addAll(Marks.door(
                path.get(1).towards(path.get(2), path.get(1).distanceTo(path.get(2)) * (isDiagonal ? 0.2 : 0.5)),
                door));
    }

    /** An end with no heading of its own meets the other straight, unless it would then look like another of the room's exits. */
    private @Nullable Cell headingOf(int room, Link.@Nullable End end, int farRoom, Link.@Nullable End farEnd) {
        Cell own = end == null ? null : end.heading();
        Cell far = farEnd == null ? null : farEnd.heading();
        if (own != null || far == null) {
            return own;
        }
        Point from = boxes.get(farRoom).centre();
        Point to = boxes.get(room).centre();
        boolean isAhead = (to.x() - from.x()) * far.column() + (to.y() - from.y()) * far.row() > 0;
        boolean isFree = map.rooms().get(room).exits().stream()
                .noneMatch(exit -> far.reversed().equals(Cell.ofDirection(exit.direction())));
        return isAhead && isFree ? far.reversed() : null;
    }

    /** With no heading, it faces the other room, and is off centre so that it is not taken for a point of the compass. */
    private static Port port(Area box, @Nullable Cell heading, Area other) {
        if (heading != null) {
            return port(box, heading, STUB);
        }
        double dx = other.centre().x() - box.centre().x();
        double dy = other.centre().y() - box.centre().y();
        boolean isSideways = Math.abs(dx) / Page.CELL_WIDTH >= Math.abs(dy) / Page.CELL_HEIGHT;
        Port middle = port(box, isSideways ? new Cell(dx < 0 ? -1 : 1, 0) : new Cell(0, dy < 0 ? -1 : 1), STUB);
        double alongX = isSideways ? 0 : dx < 0 ? -48 : 48;
        double alongY = !isSideways ? 0 : dy < 0 ? -16 : 16;
        return new Port(middle.edge().plus(alongX, alongY), middle.clear().plus(alongX, alongY));
    }

    private static Port port(Area box, Cell heading, double length) {
        Point edge = box.centre().plus(heading.column() * box.width() / 2, heading.row() * box.height() / 2);
        return new Port(edge, edge.plus(heading.column() * length, heading.row() * length));
    }

    /** The labels of a line's two ends go on opposite sides of it. */
    private void label(Port port, String text) {
        if (text.isEmpty()) {
            return;
        }
        double dx = Math.signum(port.clear().x() - port.edge().x());
        double dy = Math.signum(port.clear().y() - port.edge().y());
        Point at = dx == 0
                ? port.edge().plus(8, 10 * dy)
                : port.edge().plus(dy == 0 ? 4 * dx : 16 * dx, dy == 0 ? -12 * dx : 2 * dy);
        note(at, Lettering.shortened(text, Ink.NOTE, 60), dx < 0 ? Shape.Anchor.END : Shape.Anchor.START, null);
    }

    private void note(Point at, String text, Shape.Anchor anchor, @Nullable String room) {
        marks.add(new Shape.Text(at, text, anchor, Ink.NOTE, room));
    }

    /** A line to another level would cross all that lies between, so stairs name the room instead. */
    private void drawStairs(int room, List<Link> stairs, int climb) {
        List<Link> links = stairs.stream()
                .filter(link -> link.from() == room
                        ? link.climb() == climb
                        : link.to() == room && link.back() != null && link.climb() == -climb)
                .toList();
        if (!links.isEmpty()) {
            Link link = links.get(0);
            WorldMap.Room far = map.rooms().get(link.other(room));
            String remark = links.size() > 1 ? " +" + (links.size() - 1) : link.back() == null ? " (one-way)" : "";
            double space = WIDEST_STAIRS_NOTE - Lettering.widthOf(remark, Ink.NOTE);
            Link.End end = link.from() == room ? link.out() : Objects.requireNonNull(link.back());
            drawStairs(room, climb, end, Lettering.shortened(far.name(), Ink.NOTE, space) + remark, far.id());
        }
    }

    private void drawStairs(int room, int climb, Link.End end, String text, @Nullable String far) {
        Point edge = port(boxes.get(room), new Cell(0, -climb), 0).edge().plus(20 * climb, 0);
        Point tip = edge.plus(0, -climb * (end.door() == WorldMap.Door.NONE ? STAIRS - 8 : STAIRS));
        lines.add(Marks.line(List.of(edge, tip.towards(edge, 10)), end.isConditional()));
        marks.add(Marks.arrow(edge, tip, end.isConditional()));
        marks.addAll(Marks.door(edge.towards(tip, 8), end.door()));
        note(tip.plus(9 * climb, 5 * climb), text, climb > 0 ? Shape.Anchor.START : Shape.Anchor.END, far);
    }

    /** An exit that only speaks, leads back to its own room, or leads to who knows where. */
    private void drawDeadEnd(int room, WorldMap.Exit exit) {
        String id = map.rooms().get(room).id();
        if (exit.kind() == WorldMap.Kind.ALIAS || !exit.destinations().allMatch(id::equals)) {
            return;
        }
        boolean isUnknown = exit.to() == null && exit.kind() != WorldMap.Kind.MESSAGE;
        Cell heading = Cell.ofDirection(exit.direction());
        if (heading == null) {
            if (isUnknown) {
                drawUnknownWay(room, exit);
            }
            return;
        }
        Port port = port(boxes.get(room), heading, DEAD_END / Math.hypot(heading.column(), heading.row()));
        boolean isConditional = exit.kind() == WorldMap.Kind.CONDITIONAL;
        lines.add(Marks.line(List.of(port.edge(), port.clear()), isConditional));
        marks.addAll(Marks.door(port.edge().towards(port.clear(), 8), exit.door()));
        if (isUnknown) {
            note(port.clear().towards(port.edge(), -7), "?", Shape.Anchor.MIDDLE, null);
        } else {
            marks.add(
                    exit.to() == null
                            ? Marks.bar(port.edge(), port.clear())
                            : Marks.loop(port.edge(), port.clear(), isConditional));
        }
    }

    private void drawUnknownWay(int room, WorldMap.Exit exit) {
        int climb = Link.climbOf(exit.direction());
        if (climb != 0) {
            drawStairs(room, climb, new Link.End(null, "", exit.door(), true), "?", null);
            return;
        }
        Area box = boxes.get(room);
        boolean isOut = exit.direction().equals("out");
        Point edge = new Point(isOut ? box.left() : box.right(), box.centre().y() - 16);
        Port port = new Port(edge, edge.plus(isOut ? -DEAD_END : DEAD_END, 0));
        lines.add(Marks.line(List.of(port.edge(), port.clear()), true));
        label(port, exit.direction() + " ?");
    }
}
