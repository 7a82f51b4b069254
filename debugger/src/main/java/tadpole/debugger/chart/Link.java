package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.WorldMap;

/**
 * One line between two rooms: an exit, and the exit back if there is one.
 *
 * @param from the room's place in the map's list, and likewise {@code to}
 */
record Link(int from, int to, End out, @Nullable End back) {
    /**
     * How a link leaves a room.
     *
     * @param heading null for up, down, in and out, and for a thing that is entered
     * @param label the direction, if the heading does not show it
     */
    record End(@Nullable Cell heading, String label, WorldMap.Door door, boolean isConditional) {
        int climb() {
            return heading == null ? climbOf(label) : 0;
        }
    }

    static int climbOf(String direction) {
        return direction.equals("up") ? 1 : direction.equals("down") ? -1 : 0;
    }

    /** Where the far room lies. North, with west to come back, is a bend to the northeast. Null if the ends do not tell. */
    @Nullable
    Cell heading() {
        Cell there = Objects.requireNonNullElse(out.heading(), Cell.ORIGIN);
        Cell home = back == null || back.heading() == null ? Cell.ORIGIN : back.heading();
        Cell heading = there.minus(home).heading();
        return heading.equals(Cell.ORIGIN) ? null : heading;
    }

    /** Whether its ends are at opposite points of the compass, which is the best evidence of where a room lies. */
    boolean isStraight() {
        return out.heading() != null && back != null && out.heading().reversed().equals(back.heading());
    }

    /** How many levels higher the far room is. A point of the compass at either end keeps both on one level. */
    int climb() {
        if (out.heading() != null || (back != null && back.heading() != null)) {
            return 0;
        }
        return out.climb() != 0 || back == null ? out.climb() : -back.climb();
    }

    int other(int room) {
        return room == from ? to : from;
    }

    static List<Link> allOf(WorldMap map) {
        List<WorldMap.Room> rooms = map.rooms();
        Map<String, Integer> numbers = new HashMap<>();
        rooms.forEach(room -> numbers.put(room.id(), numbers.size()));
        List<Link> links = new ArrayList<>();
        Set<List<Integer>> pairs = new HashSet<>();
        for (int from = 0; from < rooms.size(); from++) {
            for (String id : rooms.get(from).exits().stream()
                    .flatMap(WorldMap.Exit::destinations)
                    .toList()) {
                int to = numbers.getOrDefault(id, from);
                if (to != from && pairs.add(List.of(Math.min(from, to), Math.max(from, to)))) {
                    links.addAll(between(rooms, from, to));
                }
            }
        }
        return links;
    }

    private static List<Link> between(List<WorldMap.Room> rooms, int from, int to) {
        List<End> outs = new ArrayList<>(endsOf(rooms.get(from), rooms.get(to).id()));
        List<End> backs = new ArrayList<>(endsOf(rooms.get(to), rooms.get(from).id()));
        List<Link> links = new ArrayList<>();
        for (End out : List.copyOf(outs)) {
            backs.stream()
                    .map(back -> new Link(from, to, out, back))
                    .filter(Link::isStraight)
                    .findFirst()
                    .ifPresent(link -> {
                        links.add(link);
                        outs.remove(out);
                        backs.remove(link.back());
                    });
        }
        for (End out : outs) {
            links.add(new Link(from, to, out, backs.isEmpty() ? null : backs.remove(0)));
        }
        backs.forEach(back -> links.add(new Link(to, from, back, null)));
        return links;
    }

    /** A room's exits to another. Those with no heading share the line of one that has, even if that is only an alias. */
    private static List<End> endsOf(WorldMap.Room room, String to) {
        List<WorldMap.Exit> all = room.exits().stream()
                .filter(exit -> exit.destinations().anyMatch(to::equals))
                .toList();
        List<WorldMap.Exit> proper =
                all.stream().filter(exit -> exit.kind() != WorldMap.Kind.ALIAS).toList();
        List<WorldMap.Exit> exits = proper.isEmpty() ? all : proper;
        if (exits.isEmpty()) {
            return List.of();
        }
        Optional<WorldMap.Exit> stairs =
                exits.stream().filter(exit -> climbOf(exit.direction()) != 0).findFirst();
        List<End> ends = exits.stream()
                .filter(exit -> Cell.ofCompass(exit.direction()) != null)
                .map(exit -> end(
                        exit,
                        to,
                        Cell.ofCompass(exit.direction()),
                        stairs.map(WorldMap.Exit::direction).orElse("")))
                .toList();
        if (!ends.isEmpty()) {
            return ends;
        }
        WorldMap.Exit main = stairs.orElse(exits.get(0));
        Cell heading = Stream.concat(
                        all.stream().flatMap(exit -> Stream.ofNullable(Cell.ofCompass(exit.direction()))),
                        all.stream().flatMap(exit -> Stream.ofNullable(Cell.ofDirection(exit.direction()))))
                .findFirst()
                .orElse(null);
        return List.of(end(main, to, heading, main.direction().isEmpty() ? "enter" : main.direction()));
    }

    private static End end(WorldMap.Exit exit, String to, @Nullable Cell heading, String label) {
        return new End(heading, label, exit.door(), exit.kind() == WorldMap.Kind.CONDITIONAL || !to.equals(exit.to()));
    }
}
