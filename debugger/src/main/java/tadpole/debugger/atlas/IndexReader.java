package tadpole.debugger.atlas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.WorldEntry;
import tadpole.debugger.WorldMap;
import tadpole.debugger.story.Game;
import tadpole.debugger.story.WorldReader;

/** Makes the world index of one state, in one look. */
final class IndexReader {
    static final Comparator<WorldEntry> AUTHORS_FIRST = Comparator.comparing((WorldEntry entry) -> !entry.isAuthors())
            .thenComparing(WorldEntry::text, String.CASE_INSENSITIVE_ORDER);

    private final Reading reading;
    private final Game game;
    private final WorldReader world;
    private final WorldMap map;
    private final Map<Long, List<Long>> contents = new HashMap<>();
    private final List<Long> nowhere = new ArrayList<>();

    /** The things whose contents are being listed, since a game can put a box inside itself. */
    private final Set<Long> open = new HashSet<>();

    IndexReader(Reading reading, WorldMap map) {
        this.reading = reading;
        this.map = map;
        game = reading.game();
        world = reading.world();
        Stream.of(world.things(), world.characters(), List.of(world.player()))
                .flatMap(List::stream)
                .filter(thing -> reading.idOf(thing) != null)
                .distinct()
                .forEach(this::place);
    }

    private void place(long thing) {
        List<Long> locations = world.locationsOf(thing);
        if (locations.isEmpty()) {
            nowhere.add(thing);
        }
        locations.forEach(location ->
                contents.computeIfAbsent(location, empty -> new ArrayList<>()).add(thing));
    }

    List<WorldEntry> sections(Optional<WorldEntry> actions) {
        return Stream.of(
                        Optional.of(
                                section(WorldEntry.ROOMS, world.rooms().stream().map(this::room))),
                        Optional.of(section("In no room", offstage())),
                        Optional.of(section(
                                "Characters", world.characters().stream().map(this::character))),
                        actions,
                        Optional.of(section("Scenes", world.scenes().stream().map(this::scene))))
                .flatMap(Optional::stream)
                .filter(section -> !section.children().isEmpty())
                .toList();
    }

    private static WorldEntry section(String title, Stream<WorldEntry> entries) {
        return WorldEntry.group(title, true, entries.sorted(AUTHORS_FIRST).toList());
    }

    private WorldEntry room(long room) {
        String id = game.reference(room);
        List<WorldEntry> children = new ArrayList<>(inside(room, id));
        map.room(id)
                .filter(found -> !found.exits().isEmpty())
                .ifPresent(found -> children.add(WorldEntry.group(
                        "Exits",
                        true,
                        found.exits().stream().map(exit -> exit(found, exit)).toList())));
        return reading.entry(room, reading.nameOf(room), id, id, children);
    }

    private WorldEntry exit(WorldMap.Room room, WorldMap.Exit exit) {
        String way = exit.direction().isEmpty() ? exit.via() : exit.direction();
        String rooms = exit.destinations().map(this::nameOfRoom).collect(Collectors.joining(" or "));
        String detail = Stream.of(
                        exit.kind() == WorldMap.Kind.PLAIN ? "" : exit.kind().name(),
                        exit.door() == WorldMap.Door.NONE ? "" : exit.door() + " door",
                        map.isOneWay(room, exit) ? "one-way" : "")
                .filter(remark -> !remark.isEmpty())
                .collect(Collectors.joining(", "))
                .toLowerCase(Locale.ROOT);
        boolean isUnknown =
                rooms.isEmpty() && exit.kind() != WorldMap.Kind.MESSAGE && exit.kind() != WorldMap.Kind.ALIAS;
        String text = isUnknown ? way + ": not known" : rooms.isEmpty() ? way : way + ": " + rooms;
        return new WorldEntry(way, text, detail, true, exit.source(), exit.to(), List.of());
    }

    private String nameOfRoom(String id) {
        return map.room(id).map(WorldMap.Room::name).orElse(id);
    }

    private List<WorldEntry> inside(long container, @Nullable String room) {
        if (!open.add(container)) {
            return List.of();
        }
        List<WorldEntry> entries = contents.getOrDefault(container, List.of()).stream()
                .map(thing -> thing(thing, room))
                .sorted(AUTHORS_FIRST)
                .toList();
        open.remove(container);
        return entries;
    }

    private WorldEntry thing(long thing, @Nullable String room) {
        String name = reading.nameOf(thing);
        String detail = thing == world.player() ? "the player" : game.className(thing);
        return reading.entry(thing, name, detail.equals(name) ? "" : detail, room, inside(thing, room));
    }

    /** A library keeps dozens of things that are nowhere, and so are an author's nameless connectors. */
    private Stream<WorldEntry> offstage() {
        return nowhere.stream()
                .filter(thing -> !world.label(thing).isEmpty())
                .map(thing -> thing(thing, null))
                .filter(WorldEntry::isAuthors);
    }

    private WorldEntry character(long character) {
        String room = reading.idOf(world.roomOf(character));
        List<WorldEntry> topics = world.topicsOf(character).stream()
                .map(topic -> reading.entry(topic.object(), topic.title(), topic.detail(), null, List.of()))
                .sorted(Comparator.comparing((WorldEntry topic) -> !topic.isAuthors())
                        .thenComparing(WorldEntry::source, MapReader.SOURCE_ORDER))
                .toList();
        String whereabouts = room == null ? "in no room" : "in " + nameOfRoom(room);
        return reading.entry(character, reading.nameOf(character), whereabouts, room, topics);
    }

    private WorldEntry scene(WorldReader.Item scene) {
        return reading.entry(scene.object(), scene.title(), scene.detail(), null, List.of());
    }
}
