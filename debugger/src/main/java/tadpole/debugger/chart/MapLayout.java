package tadpole.debugger.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tadpole.debugger.WorldMap;

/** Gives each room of a map a cell of its own. */
public final class MapLayout {
    /**
     * A level, or a part that no exit joins to the rest.
     *
     * @param title empty if it is the whole map
     * @param level 0 for that of the part's first room
     */
    public record Section(String title, int level, List<String> rooms) {
        public Section {
            rooms = List.copyOf(rooms);
        }
    }

    /** A room to be placed, beside or above the room that leads to it. */
    private record Arrival(int room, int level, Cell near) {}

    private static final int FEWEST_LONE_ROOMS_IN_A_ROW = 4;

    private final WorldMap map;
    private final List<List<Link>> linksByRoom = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Point> centres = new HashMap<>();

    private MapLayout(WorldMap map) {
        this.map = map;
        map.rooms().forEach(room -> linksByRoom.add(new ArrayList<>()));
        for (Link link : Link.allOf(map)) {
            linksByRoom.get(link.from()).add(link);
            linksByRoom.get(link.to()).add(link);
        }
    }

    public static MapLayout of(WorldMap map) {
        MapLayout layout = new MapLayout(map);
        layout.arrange();
        return layout;
    }

    public List<Section> sections() {
        return List.copyOf(sections);
    }

    /** The middle of each room's box, by the room's ID. */
    public Map<String, Point> centres() {
        return Map.copyOf(centres);
    }

    /** Whether it has a place for each room of a map, as it does for the later states of most games. */
    public boolean suits(WorldMap other) {
        return other.rooms().size() == centres.size()
                && other.rooms().stream().allMatch(room -> centres.containsKey(room.id()));
    }

    private void arrange() {
        List<NavigableMap<Integer, Floor>> parts = new ArrayList<>();
        List<Integer> lone = new ArrayList<>();
        for (int room : IntStream.range(0, linksByRoom.size())
                .boxed()
                .sorted(Comparator.comparing(room -> !idOf(room).equals(map.start())))
                .toList()) {
            if (linksByRoom.get(room).isEmpty() && !idOf(room).equals(map.start())) {
                lone.add(room);
            } else if (!taken.get(room)) {
                parts.add(partAround(room));
            }
        }
        List<Page.Block> blocks = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            for (var floor : parts.get(part).descendingMap().entrySet()) {
                String title = titleOf(
                        part, parts.size(), floor.getKey(), parts.get(part).size());
                blocks.add(block(part, title, floor.getKey(), floor.getValue()));
            }
        }
        if (!lone.isEmpty()) {
            blocks.add(block(parts.size(), "No exits in or out", 0, floorOfLoneRooms(lone)));
        }
        Page.arrange(blocks).forEach((room, centre) -> centres.put(idOf(room), centre));
    }

    private Page.Block block(int part, String title, int level, Floor floor) {
        floor.closeEmptyRows();
        sections.add(new Section(
                title, level, floor.cells().keySet().stream().map(this::idOf).toList()));
        return new Page.Block(part, floor);
    }

    private static String titleOf(int part, int parts, int level, int levels) {
        String floor = level == 0 ? "Level 0" : level > 0 ? "Level +" + level : "Level −" + -level;
        if (part == 0) {
            return levels > 1 ? floor : "";
        }
        String apart = parts > 2 ? "Separate part " + part : "Separate part";
        return levels > 1 ? apart + " · " + floor : apart;
    }

    private static Floor floorOfLoneRooms(List<Integer> rooms) {
        int across = Math.max(FEWEST_LONE_ROOMS_IN_A_ROW, (int) Math.ceil(Math.sqrt(rooms.size())));
        Floor floor = new Floor();
        for (int index = 0; index < rooms.size(); index++) {
            floor.put(rooms.get(index), new Cell(index % across, index / across));
        }
        return floor;
    }

    /** All that can be reached without stairs comes first, so that a line never runs from one level to another. */
    private NavigableMap<Integer, Floor> partAround(int first) {
        NavigableMap<Integer, Floor> floors = new TreeMap<>();
        Deque<Arrival> onFoot = new ArrayDeque<>(List.of(new Arrival(first, 0, Cell.ORIGIN)));
        Deque<Arrival> byStairs = new ArrayDeque<>();
        while (!onFoot.isEmpty() || !byStairs.isEmpty()) {
            boolean isByStairs = onFoot.isEmpty();
            Arrival next = isByStairs ? byStairs.remove() : onFoot.remove();
            if (taken.get(next.room())) {
                continue;
            }
            Floor floor = floors.computeIfAbsent(next.level(), level -> new Floor());
            Patch patch = new Patch(next.room(), linksByRoom, taken);
            floor.add(patch, next.room(), next.near(), isByStairs);
            for (int room : patch.cells().keySet()) {
                Cell cell = floor.cells().getOrDefault(room, Cell.ORIGIN);
                for (Link link : linksByRoom.get(room)) {
                    int climb = room == link.from() ? link.climb() : -link.climb();
                    Cell heading = link.heading();
                    Cell near = heading == null ? cell : room == link.from() ? cell.plus(heading) : cell.minus(heading);
                    (climb == 0 ? onFoot : byStairs).add(new Arrival(link.other(room), next.level() + climb, near));
                }
            }
        }
        return floors;
    }

    private String idOf(int room) {
        return map.rooms().get(room).id();
    }
}
