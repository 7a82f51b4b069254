package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tadpole.debugger.WorldMap;

/** A map as shapes, to be painted in order. */
public final class Drawing {
    public static final double ROOM_WIDTH = 132;
    public static final double ROOM_HEIGHT = 60;

    private static final double TEXT_WIDTH = ROOM_WIDTH - 8;
    private static final double LINE_HEIGHT = 16;

    private final WorldMap map;
    private final Map<String, Area> boxes = new LinkedHashMap<>();
    private final Map<String, Ink> regions = new LinkedHashMap<>();
    private final List<Shape> shapes = new ArrayList<>();

    /**
     * Draws a map by a layout that {@link MapLayout#suits} it.
     *
     * @param moved the middles of the rooms that the author has put elsewhere
     */
    public Drawing(WorldMap map, MapLayout layout, Map<String, Point> moved) {
        this.map = map;
        Map<String, Point> centres = new HashMap<>(layout.centres());
        centres.putAll(moved);
        for (WorldMap.Room room : map.rooms()) {
            boxes.put(room.id(), Area.around(Objects.requireNonNull(centres.get(room.id())), ROOM_WIDTH, ROOM_HEIGHT));
            room.regions().stream()
                    .limit(1)
                    .forEach(region ->
                            regions.putIfAbsent(region, Ink.REGIONS.get(regions.size() % Ink.REGIONS.size())));
        }
        ExitDrawing exits = new ExitDrawing(map, List.copyOf(boxes.values()));
        layout.sections().forEach(section -> drawFrame(section, exits.marks));
        map.rooms().forEach(this::drawRegion);
        shapes.addAll(exits.lines);
        Set<String> unentered = map.roomsWithNoWayIn();
        map.rooms().forEach(room -> drawRoom(room, unentered.contains(room.id())));
        shapes.addAll(exits.marks);
        regions.keySet().forEach(this::nameRegion);
    }

    public WorldMap map() {
        return map;
    }

    public List<Shape> shapes() {
        return List.copyOf(shapes);
    }

    /** For a room of the map. */
    public Area boxOf(String room) {
        return Objects.requireNonNull(boxes.get(room));
    }

    /** The regions that rooms are tinted for: the innermost of each. */
    Map<String, Ink> regions() {
        return regions;
    }

    public Area bounds() {
        return shapes.stream()
                .map(Shape::bounds)
                .reduce(Area::union)
                .orElse(new Area(0, 0, 0, 0))
                .grown(16);
    }

    private Area cellOf(String room) {
        return Area.around(boxOf(room).centre(), Page.CELL_WIDTH, Page.CELL_HEIGHT);
    }

    private void drawFrame(MapLayout.Section section, List<Shape> marks) {
        if (!section.title().isEmpty()) {
            Area rooms = section.rooms().stream()
                    .map(this::cellOf)
                    .reduce(Area::union)
                    .orElseThrow();
            var title = new Shape.Text(
                    new Point(rooms.left() + 6, rooms.top() - 11),
                    section.title(),
                    Shape.Anchor.START,
                    Ink.TITLE,
                    null);
            Area whole = marks.stream()
                    .map(Shape::bounds)
                    .filter(rooms::overlaps)
                    .reduce(rooms.union(title.bounds().grown(2)), Area::union);
            shapes.add(new Shape.Box(whole.grown(5), 8, Ink.FRAME, null));
            shapes.add(title);
        }
    }

    /** A whole cell is tinted, so that neighbours make one patch of colour. */
    private void drawRegion(WorldMap.Room room) {
        if (!room.regions().isEmpty()) {
            Ink tint = Objects.requireNonNull(regions.get(room.regions().get(0)));
            shapes.add(new Shape.Box(cellOf(room.id()), 0, tint, null));
        }
    }

    private void nameRegion(String region) {
        map.rooms().stream()
                .filter(room -> room.regions().indexOf(region) == 0)
                .min(Comparator.comparing(Drawing::hasLineAtTopLeft)
                        .thenComparingDouble(room -> boxOf(room.id()).top())
                        .thenComparingDouble(room -> boxOf(room.id()).left()))
                .map(room -> cellOf(room.id()))
                .ifPresent(cell -> shapes.add(new Shape.Text(
                        new Point(cell.left() + 4, cell.top() + 9),
                        Lettering.shortened(region, Ink.NOTE, Page.CELL_WIDTH / 2 - 6),
                        Shape.Anchor.START,
                        Ink.NOTE,
                        null)));
    }

    private static boolean hasLineAtTopLeft(WorldMap.Room room) {
        return room.exits().stream().anyMatch(exit -> exit.direction().equals("northwest"));
    }

    private void drawRoom(WorldMap.Room room, boolean isUnentered) {
        Area box = boxOf(room.id());
        boolean hasPlayer = room.id().equals(map.player());
        Ink ink = hasPlayer ? Ink.PLAYERS_ROOM : isUnentered ? Ink.UNENTERED_ROOM : Ink.ROOM;
        shapes.add(new Shape.Box(box, 5, ink, room.id()));
        if (hasPlayer) {
            shapes.add(Marks.player(new Point(box.left() + 8, box.top() + 8)));
        }
        int peopleLines = room.characters().isEmpty() ? 0 : 1;
        List<String> lines =
                Lettering.wrapped(room.name(), Ink.NAME, TEXT_WIDTH - (hasPlayer ? 18 : 0), 3 - peopleLines);
        Point at = box.centre().plus(0, -(lines.size() + peopleLines - 1) * LINE_HEIGHT / 2);
        for (String line : lines) {
            shapes.add(new Shape.Text(at, line, Shape.Anchor.MIDDLE, Ink.NAME, room.id()));
            at = at.plus(0, LINE_HEIGHT);
        }
        if (peopleLines > 0) {
            shapes.add(new Shape.Text(at, people(room.characters()), Shape.Anchor.MIDDLE, Ink.PEOPLE, room.id()));
        }
    }

    private static String people(List<String> names) {
        String all = String.join(", ", names);
        if (Lettering.widthOf(all, Ink.PEOPLE) <= TEXT_WIDTH) {
            return all;
        }
        String others = names.size() > 1 ? " +" + (names.size() - 1) : "";
        return Lettering.shortened(names.get(0), Ink.PEOPLE, TEXT_WIDTH - Lettering.widthOf(others, Ink.PEOPLE))
                + others;
    }
}
