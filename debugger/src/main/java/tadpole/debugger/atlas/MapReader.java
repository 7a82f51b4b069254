package tadpole.debugger.atlas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.WorldMap;
import tadpole.debugger.story.Exit;
import tadpole.debugger.story.WorldReader;
import tadpole.vm.runtime.value.Value;

/** Makes the map of one state. */
final class MapReader {
    /** As they are written, with what has no source last. */
    static final Comparator<@Nullable SourceLocation> SOURCE_ORDER = Comparator.nullsLast(
            Comparator.comparing((SourceLocation place) -> place.file().recordedPath())
                    .thenComparingInt(SourceLocation::line));

    private final Reading reading;
    private final WorldReader world;
    private final Set<Long> rooms;

    MapReader(Reading reading) {
        this.reading = reading;
        world = reading.world();
        rooms = new HashSet<>(reading.look(world::rooms));
    }

    WorldMap read(@Nullable String start, List<String> earlierGaps) {
        Map<Long, List<String>> characters = reading.look(this::charactersByRoom);
        List<WorldMap.Room> read = reading.look(world::rooms).stream()
                .map(room -> reading.look(() -> room(room, characters.getOrDefault(room, List.of()))))
                .sorted(Comparator.comparing(WorldMap.Room::source, SOURCE_ORDER))
                .toList();
        return reading.look(() -> new WorldMap(
                read,
                start,
                world.playerRoom(),
                Stream.concat(earlierGaps.stream(), world.gaps().stream()).toList()));
    }

    private Map<Long, List<String>> charactersByRoom() {
        Map<Long, List<String>> byRoom = new HashMap<>();
        for (long character : world.characters()) {
            byRoom.computeIfAbsent(world.roomOf(character), room -> new ArrayList<>())
                    .add(reading.nameOf(character));
        }
        return byRoom;
    }

    private WorldMap.Room room(long room, List<String> characters) {
        return new WorldMap.Room(
                reading.game().reference(room),
                reading.nameOf(room),
                world.regionsOf(room),
                characters,
                world.exitsOf(room).stream().map(this::exit).toList(),
                reading.sourceOf(room));
    }

    /** A room that the exit makes as it is taken is on no map yet, so it counts as unknown. */
    private WorldMap.Exit exit(Exit exit) {
        return new WorldMap.Exit(
                exit.direction(),
                rooms.contains(exit.destination()) ? reading.idOf(exit.destination()) : null,
                exit.alternatives().stream()
                        .filter(rooms::contains)
                        .map(reading.game()::reference)
                        .toList(),
                exit.via() == Value.NIL ? "" : reading.nameOf(exit.via()),
                WorldMap.Door.valueOf(exit.door().name()),
                kindOf(exit),
                exit.source());
    }

    private static WorldMap.Kind kindOf(Exit exit) {
        if (exit.isAlias()) {
            return WorldMap.Kind.ALIAS;
        } else if (exit.isRefusal()) {
            return WorldMap.Kind.MESSAGE;
        }
        return exit.isConditional() ? WorldMap.Kind.CONDITIONAL : WorldMap.Kind.PLAIN;
    }
}
