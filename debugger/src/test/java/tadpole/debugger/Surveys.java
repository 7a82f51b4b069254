package tadpole.debugger;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that tests of the atlas use. */
final class Surveys {
    private Surveys() {}

    static Atlas.Survey now(DebugFixture game) {
        Atlas atlas = game.session.atlas();
        return atlas.capture(game.where()).thenCompose(atlas::survey).join();
    }

    static List<String> route(DebugFixture game, String room) {
        Atlas atlas = game.session.atlas();
        return atlas.capture(game.where())
                .thenCompose(state -> atlas.route(state, room))
                .join();
    }

    /** Each as in {@code east vault plain locked}. */
    static List<String> exits(WorldMap map, String room) {
        return map.room(room).orElseThrow().exits().stream()
                .map(exit -> Stream.of(
                                exit.direction().isEmpty() ? "enter " + exit.via() : exit.direction(),
                                String.valueOf(exit.to()),
                                exit.kind().name().toLowerCase(Locale.ROOT),
                                exit.door() == WorldMap.Door.NONE
                                        ? ""
                                        : exit.door().name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    /** By the beginnings of its text, and of those above it. */
    static WorldEntry entry(List<WorldEntry> entries, String... path) {
        WorldEntry found = entries.stream()
                .filter(entry -> entry.text().startsWith(path[0]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + path[0] + " among " + texts(entries)));
        return path.length == 1
                ? found
                : entry(found.children(), Stream.of(path).skip(1).toArray(String[]::new));
    }

    static List<String> texts(List<WorldEntry> entries) {
        return entries.stream().map(WorldEntry::text).toList();
    }
}
