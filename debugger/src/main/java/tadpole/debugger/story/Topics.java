package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.vm.runtime.value.Value;

/** The topic entries of each character. Both libraries put them in the character, or in its states, groups and nodes. */
final class Topics {
    private static final int DEEPEST_NESTING = 20;

    private final Game game;
    private final WorldReader world;
    private final Map<Long, List<Long>> byOwner = new HashMap<>();

    Topics(Game game, WorldReader world) {
        this.game = game;
        this.world = world;
        for (long topic : game.instancesOf("TopicEntry")) {
            long owner = topic;
            for (int depth = 0;
                    depth < DEEPEST_NESTING && Value.isObject(owner) && !game.isKind(owner, "Thing");
                    depth++) {
                owner = game.ask(owner, "location");
            }
            byOwner.computeIfAbsent(owner, first -> new ArrayList<>()).add(topic);
        }
    }

    List<WorldReader.Item> of(long character) {
        return byOwner.getOrDefault(character, List.of()).stream()
                .map(topic -> item(topic, character))
                .toList();
    }

    private WorldReader.Item item(long topic, long character) {
        String kind = game.kindName(topic, "TopicEntry");
        long holder = game.ask(topic, "location");
        String subject = subjectOf(game.isKind(topic, "AltTopic") ? holder : topic);
        String where = holder == character || game.isKind(holder, "TopicEntry") ? "" : "in " + nameOfHolder(holder);
        return subject.isEmpty()
                ? new WorldReader.Item(topic, kind, where)
                : new WorldReader.Item(topic, subject, (kind + " " + where).strip());
    }

    private String nameOfHolder(long holder) {
        if (game.hasSymbol(holder)) {
            return game.name(holder);
        }
        String name = Stream.of("name", "convKeys")
                .flatMap(property -> listed(game.ask(holder, property)).stream())
                .map(game::prose)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return name.isEmpty() ? game.className(holder) : game.className(holder) + " '" + name + "'";
    }

    private String subjectOf(long topic) {
        String objects = listed(game.ask(topic, "matchObj")).stream()
                .filter(match -> game.isAuthors(game.placeOf(match)) || game.isKind(topic, "CommandTopic"))
                .map(match -> world.label(match).isEmpty() ? game.name(match) : world.label(match))
                .collect(Collectors.joining(", "));
        return Stream.of(objects, world.label(topic), game.string(game.ask(topic, "matchPattern")))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private List<Long> listed(long value) {
        List<Long> elements = game.elements(value);
        return elements.isEmpty() && Game.holds(value) ? List.of(value) : elements;
    }
}
