package tadpole.debugger;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A game's rooms and exits in one of its states. Rooms refer to each other by their IDs.
 *
 * @param start where the player is at the game's first prompt
 * @param player where the player is in this state
 * @param gaps a sentence for each thing that could not be told
 */
public record WorldMap(
        List<Room> rooms, @Nullable String start, @Nullable String player, List<String> gaps) {

    /**
     * One room.
     *
     * @param id its symbol, or else its class and number, as in {@code Room#123}
     * @param name what the player sees it called, or else its ID
     * @param regions innermost first
     * @param characters the names of those who are in it, other than the player
     */
    public record Room(
            String id,
            String name,
            List<String> regions,
            List<String> characters,
            List<Exit> exits,
            @Nullable SourceLocation source) {
        public Room {
            regions = List.copyOf(regions);
            characters = List.copyOf(characters);
            exits = List.copyOf(exits);
        }

        public boolean leadsTo(String other) {
            return exits.stream().flatMap(Exit::destinations).anyMatch(other::equals);
        }
    }

    /**
     * A way out of a room.
     *
     * @param direction in English, such as {@code northeast} or {@code in}; empty for a way that is taken by naming {@code via}
     * @param to where it leads now, or would if nothing stood in the way; null if nowhere, or if that is not known
     * @param alternatives other rooms that its code or its choices name as destinations
     * @param via the name of the door, passage or other thing that the player goes through, or empty
     */
    public record Exit(
            String direction,
            @Nullable String to,
            List<String> alternatives,
            String via,
            Door door,
            Kind kind,
            @Nullable SourceLocation source) {
        public Exit {
            alternatives = List.copyOf(alternatives);
        }

        public Stream<String> destinations() {
            return Stream.concat(Stream.ofNullable(to), alternatives.stream());
        }
    }

    /** Whether an exit has a door, and how it stands. */
    public enum Door {
        NONE,
        OPEN,
        CLOSED,
        LOCKED
    }

    /** What comes of taking an exit. */
    public enum Kind {
        PLAIN,
        /** The author's code decides whether it can be taken, or where it leads. */
        CONDITIONAL,
        /** It is another name for one of the room's other exits. */
        ALIAS,
        /** It leads nowhere, and only says why. */
        MESSAGE
    }

    public WorldMap {
        rooms = List.copyOf(rooms);
        gaps = List.copyOf(gaps);
    }

    public Optional<Room> room(String id) {
        return rooms.stream().filter(room -> room.id().equals(id)).findFirst();
    }

    /** Whether an exit leads to a room that has none back. */
    public boolean isOneWay(Room from, Exit exit) {
        return Optional.ofNullable(exit.to())
                .flatMap(this::room)
                .filter(other -> !other.leadsTo(from.id()))
                .isPresent();
    }

    /** The rooms, other than the first, that no other room has an exit to. The game's code may still move the player there. */
    public Set<String> roomsWithNoWayIn() {
        Set<String> entered = rooms.stream()
                .flatMap(room ->
                        room.exits().stream().flatMap(Exit::destinations).filter(to -> !to.equals(room.id())))
                .collect(Collectors.toSet());
        return rooms.stream()
                .map(Room::id)
                .filter(id -> !entered.contains(id) && !id.equals(start))
                .collect(Collectors.toUnmodifiableSet());
    }
}
