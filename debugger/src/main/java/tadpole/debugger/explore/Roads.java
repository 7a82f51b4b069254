package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.story.Exit;
import tadpole.vm.runtime.value.Value;

/** The ways between rooms: the exits that the game has at its opening, and the moves that the search has since made. */
final class Roads {
    /** A command that leads, or should lead, to a room. The room is nil if there is no telling. */
    record Way(Command command, long destination) {}

    private static final List<String> OPPOSITES = List.of(
            "north",
            "south",
            "east",
            "west",
            "northeast",
            "southwest",
            "northwest",
            "southeast",
            "up",
            "down",
            "in",
            "out",
            "fore",
            "aft",
            "port",
            "starboard");

    private final Groundwork groundwork;
    private final long firstRoom;
    private final Map<Long, List<Exit>> exits = new HashMap<>();
    private final Map<Long, List<Way>> ways = new HashMap<>();
    private final List<Command> allDirections;

    Roads(Groundwork groundwork, Tester tester, Standing opening) {
        this.groundwork = groundwork;
        firstRoom = opening.room();
        allDirections = groundwork.directions.values().stream()
                .flatMap(word -> Stream.ofNullable(Composer.travel(groundwork, word)))
                .toList();
        for (long room : groundwork.rooms) {
            exits.put(room, tester.read(opening.state(), view -> view.world().exitsOf(room)));
            for (Exit exit : exitsOf(room)) {
                Command command = commandFor(exit.direction());
                if (command != null && !exit.isRefusal() && !exit.isAlias()) {
                    add(room, new Way(command, exit.destination()));
                }
            }
        }
    }

    /** Empty for what has none. */
    static String oppositeOf(String direction) {
        int index = OPPOSITES.indexOf(direction);
        return index < 0 ? "" : OPPOSITES.get(index ^ 1);
    }

    /** By the name that an {@link Exit} gives a direction. */
    @Nullable
    Command commandFor(String direction) {
        String word = groundwork.directions.get(direction);
        return word == null ? null : Composer.travel(groundwork, word);
    }

    /** Only between rounds. */
    void add(long room, Way way) {
        List<Way> known = ways.computeIfAbsent(room, unused -> new ArrayList<>());
        if (known.stream()
                .noneMatch(other -> other.destination() == way.destination() && way.destination() != Value.NIL)) {
            known.add(way);
        }
    }

    /** The fewest of some moves that lead from the first room to another, whatever else they need. Empty if none do. */
    List<Route.Step> shortcutTo(long to, Set<Knowledge.Move> moves) {
        Map<Long, Route> found = new HashMap<>(Map.of(firstRoom, Route.OPENING));
        List<Long> rooms = new ArrayList<>(List.of(firstRoom));
        for (int next = 0; next < rooms.size() && !found.containsKey(to); next++) {
            long room = rooms.get(next);
            Route route = found.getOrDefault(room, Route.OPENING);
            for (Way way : waysFrom(room)) {
                if (moves.contains(new Knowledge.Move(room, way.destination()))
                        && found.putIfAbsent(way.destination(), route.then(Route.Step.of(way.command(), room)))
                                == null) {
                    rooms.add(way.destination());
                }
            }
        }
        return found.getOrDefault(to, Route.OPENING).steps();
    }

    List<Exit> exitsOf(long room) {
        return exits.getOrDefault(room, List.of());
    }

    List<Way> waysFrom(long room) {
        return ways.getOrDefault(room, List.of());
    }

    List<Command> exitCommands(long room) {
        return waysFrom(room).stream()
                .map(Way::command)
                .filter(command -> command.direct() == Value.NIL)
                .toList();
    }

    List<Command> allDirections() {
        return allDirections;
    }
}
