package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tadpole.debugger.WorldMap;

/** Builds a map, whose first room is the start. */
final class Maps {
    static final List<String> COMPASS =
            List.of("north", "east", "northeast", "northwest", "south", "west", "southwest", "southeast");

    private final Map<String, List<WorldMap.Exit>> exits = new LinkedHashMap<>();

    static String opposite(String direction) {
        return switch (direction) {
            case "up" -> "down";
            case "down" -> "up";
            case "in" -> "out";
            case "out" -> "in";
            default -> COMPASS.get((COMPASS.indexOf(direction) + 4) % 8);
        };
    }

    private List<WorldMap.Exit> exitsOf(String room) {
        return exits.computeIfAbsent(room, first -> new ArrayList<>());
    }

    Maps room(String room) {
        exitsOf(room);
        return this;
    }

    /** Nothing, if the room has an exit in that direction already. */
    Maps exit(String from, String direction, String to, WorldMap.Kind kind) {
        if (exitsOf(from).stream().noneMatch(exit -> exit.direction().equals(direction))) {
            exitsOf(from).add(new WorldMap.Exit(direction, to, List.of(), "", WorldMap.Door.NONE, kind, null));
        }
        return room(to);
    }

    Maps oneWay(String from, String direction, String to) {
        return exit(from, direction, to, WorldMap.Kind.PLAIN);
    }

    Maps join(String from, String direction, String to) {
        return oneWay(from, direction, to).oneWay(to, opposite(direction), from);
    }

    WorldMap build() {
        List<WorldMap.Room> rooms = exits.entrySet().stream()
                .map(room ->
                        new WorldMap.Room(room.getKey(), room.getKey(), List.of(), List.of(), room.getValue(), null))
                .toList();
        String start = rooms.isEmpty() ? null : rooms.get(0).id();
        return new WorldMap(rooms, start, start, List.of());
    }
}
