package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.vm.runtime.value.Value;

/** Learns a room's exits by putting the player there, on trial, and asking for each. */
final class ExitFinder {
    private record Direction(long object, String name, String word) {}

    /** What a trial found behind a direction or a thing. The connector may be gone when the trial is over. */
    private record Way(
            long connector,
            long destination,
            List<Long> alternatives,
            Exit.Door door,
            boolean isConditional,
            boolean isAlias,
            boolean isRefusal) {}

    private static final Way UNKNOWN = new Way(Value.NIL, Value.NIL, List.of(), Exit.Door.NONE, true, false, false);
    private static final Way REFUSAL = new Way(Value.NIL, Value.NIL, List.of(), Exit.Door.NONE, false, false, true);
    private static final int MOST_HOPS = 5;
    private static final List<String> DESTINATIONS = List.of("destination", "getDestination");

    private final Game game;
    private final WorldReader world;
    private final Travel travel;
    private final List<Direction> directions;

    /** The things that may take the player to another room. */
    private final List<Long> passages;

    ExitFinder(Game game, WorldReader world, Travel travel) {
        this.game = game;
        this.world = world;
        this.travel = travel;
        directions = game.instancesOf("Direction").stream()
                .filter(direction -> Value.tag(game.ask(direction, "dirProp")) == Value.PROPERTY)
                .sorted(Comparator.comparingInt(direction -> Value.payload(game.ask(direction, "sortingOrder"))))
                .map(direction ->
                        new Direction(direction, game.name(game.ask(direction, "dirProp")), world.label(direction)))
                .toList();
        passages = world.things().stream()
                .filter(thing -> Value.isObject(travel.connectorOf(thing)))
                .toList();
    }

    List<Exit> of(long room) {
        List<Exit> exits = new ArrayList<>();
        Set<Long> connectors = new HashSet<>();
        for (Direction direction : directions) {
            Way way = wayOf(room, direction);
            if (way != null) {
                connectors.add(way.connector());
                connectors.add(way.destination());
                SourceLocation source = game.placeOf(room, game.symbol(direction.name()));
                exits.add(exit(direction.name(), direction.word(), way.connector(), way, source));
            }
        }
        for (long thing : passages) {
            if (world.locationsOf(thing).stream().anyMatch(place -> world.roomOf(place) == room)) {
                Way way = game.suppose(() -> {
                    travel.standIn(room, Value.NIL);
                    return follow(room, travel.connectorOf(thing));
                });
                if (way != null && leadsOut(room, way) && connectors.add(way.connector())) {
                    exits.add(exit("", "", thing, way, game.placeOf(thing)));
                }
            }
        }
        return exits;
    }

    private static boolean leadsOut(long room, Way way) {
        return way.destination() == Value.NIL ? !way.alternatives().isEmpty() : way.destination() != room;
    }

    private Exit exit(String direction, String word, long via, Way way, @Nullable SourceLocation source) {
        boolean isNameable = !game.isKind(via, "Room")
                && game.isKind(via, "Thing")
                && !world.locationsOf(via).isEmpty();
        return new Exit(
                direction,
                word,
                way.destination(),
                way.alternatives().stream()
                        .filter(other -> other != way.destination())
                        .distinct()
                        .toList(),
                isNameable ? via : Value.NIL,
                way.door(),
                way.isConditional(),
                way.isAlias(),
                way.isRefusal(),
                source);
    }

    /** Null if the room has nothing in that direction. */
    private @Nullable Way wayOf(long room, Direction direction) {
        long stored = game.stored(room, direction.name());
        if (Value.isString(stored) || Value.tag(stored) == Value.SELF_PRINTING) {
            return REFUSAL;
        } else if (!Game.holds(stored) && !game.isAuthored(room, "getTravelConnector")) {
            return null;
        }
        Way tried = game.suppose(() -> {
            travel.standIn(room, direction.object());
            long connector = travel.connector(room, direction.object(), direction.name());
            long arrival = world.roomOf(world.player());
            return arrival != room && arrival != Value.NIL
                    ? new Way(Value.NIL, arrival, List.of(), Exit.Door.NONE, true, false, false)
                    : follow(room, connector);
        });
        Way way = tried == null ? UNKNOWN : tried;
        boolean isAuthors = game.isAuthored(room, direction.name());
        if (way.destination() == Value.NIL && !isAuthors && way.alternatives().isEmpty()) {
            // A library's own way of saying that there is no exit.
            return null;
        }
        return Value.isData(stored) || stored == Value.EMPTY || way.isAlias() ? way : ofMethod(room, stored, way);
    }

    /** Adds what the other branches of a method name. */
    private Way ofMethod(long room, long method, Way way) {
        List<Way> named = ExitMethods.destinationsOf(game, room, method, travel.travelling(), travel.moving()).stream()
                .flatMap(connector -> Stream.ofNullable(game.suppose(() -> {
                    travel.standIn(room, Value.NIL);
                    return follow(room, connector);
                })))
                .filter(other -> other.destination() != Value.NIL)
                .toList();
        if (named.isEmpty() && way.destination() == Value.NIL && ExitMethods.onlySpeaks(game, method)) {
            return REFUSAL;
        }
        Way first = way.destination() == Value.NIL && named.size() == 1 ? named.get(0) : way;
        return new Way(
                first.connector(),
                first.destination(),
                Stream.concat(way.alternatives().stream(), named.stream().map(Way::destination))
                        .toList(),
                first.door(),
                true,
                false,
                false);
    }

    /** Within a trial, with the player in the room. */
    private Way follow(long room, long given) {
        long connector = travel.behindAlias(room, given);
        boolean isAlias = connector != given;
        if (travel.isRefusal(connector)) {
            return new Way(Value.NIL, Value.NIL, List.of(), Exit.Door.NONE, false, isAlias, true);
        }
        // A connector may hand the player on to a door, which then counts as its own.
        long last = connector;
        long next = travel.destination(room, connector);
        for (int hops = 0; hops < MOST_HOPS && isPassage(next); hops++) {
            last = next;
            next = travel.destination(room, last);
        }
        long destination = world.roomOf(next);
        List<Long> alternatives = alternativesOf(room, connector);
        Exit.Door door = doorOf(travel.isDoor(connector) ? connector : last);
        boolean isDiverted = travel.diversions().stream().anyMatch(method -> isAuthorsCode(connector, method));
        boolean isConditional = isDiverted
                || !travel.isApparent(room, connector)
                || DESTINATIONS.stream().anyMatch(method -> isAuthorsCode(connector, method))
                || travel.conditions().stream().anyMatch(property -> isCondition(connector, property));
        if (Value.isObject(connector) && (isDiverted || (destination == Value.NIL && alternatives.isEmpty()))) {
            travel.traverse(connector);
        }
        long arrival = world.roomOf(world.player());
        if (arrival != room && arrival != Value.NIL && arrival != destination) {
            if (destination != Value.NIL) {
                alternatives.add(destination);
            }
            destination = arrival;
        }
        if (destination == Value.NIL && alternatives.size() == 1) {
            destination = alternatives.get(0);
        }
        boolean onlySpeaks = destination == Value.NIL
                && alternatives.isEmpty()
                && !isConditional
                && door == Exit.Door.NONE
                && (game.isAuthored(connector, "travelDesc") || game.isKind(connector, "Script"));
        return new Way(last, destination, alternatives, door, isConditional, isAlias, onlySpeaks);
    }

    private boolean isPassage(long object) {
        return Value.isObject(object) && !game.isKind(object, "Room") && travel.connectorOf(object) == object;
    }

    private List<Long> alternativesOf(long room, long connector) {
        Stream<Long> named = Stream.of(DESTINATIONS, travel.diversions(), List.of("travelDesc", "noteTraversal"))
                .flatMap(List::stream)
                .filter(method -> isAuthorsCode(connector, method))
                .flatMap(method -> ExitMethods.destinationsOf(
                        game, connector, game.stored(connector, method), travel.travelling(), travel.moving())
                        .stream());
        return new ArrayList<>(Stream.concat(travel.choices(connector).stream(), named)
                .map(other -> world.roomOf(travel.destination(room, other)))
                .filter(other -> other != Value.NIL && other != room)
                .distinct()
                .toList());
    }

    private Exit.Door doorOf(long connector) {
        if (!travel.isDoor(connector)) {
            return Exit.Door.NONE;
        } else if (Game.holds(game.ask(connector, "isOpen"))) {
            return Exit.Door.OPEN;
        }
        return Game.holds(game.ask(connector, "isLocked")) ? Exit.Door.LOCKED : Exit.Door.CLOSED;
    }

    private boolean isAuthorsCode(long connector, String property) {
        return Value.isCode(game.stored(connector, property)) && game.isAuthored(connector, property);
    }

    /** A plain value is one only if it is a barrier, or a list of some. */
    private boolean isCondition(long connector, String property) {
        long stored = game.stored(connector, property);
        return isAuthorsCode(connector, property)
                || game.isKind(stored, "TravelBarrier")
                || !game.elements(stored).isEmpty();
    }
}
