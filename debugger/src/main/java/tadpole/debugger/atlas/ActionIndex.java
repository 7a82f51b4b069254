package tadpole.debugger.atlas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.WorldEntry;
import tadpole.debugger.story.CommandGrammar;
import tadpole.debugger.story.DescribedWorld;
import tadpole.debugger.story.Game;
import tadpole.debugger.story.Library;
import tadpole.debugger.story.Phrasing;
import tadpole.debugger.story.Verb;
import tadpole.vm.runtime.core.heap.Heap;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The index's section of actions: how each is typed, and what handles it. */
final class ActionIndex {
    private static final String TITLE = "Actions";

    private final Reading reading;
    private final Game game;

    /** The objects and classes that define each property themselves. */
    private final Map<Integer, List<Long>> definers = new HashMap<>();

    ActionIndex(Reading reading) {
        this.reading = reading;
        game = reading.game();
    }

    /** The author's own actions, then those that the author handles, and then the rest under one heading. */
    Optional<WorldEntry> section() {
        Library library = game.library();
        if (library == null) {
            return reading.world() instanceof DescribedWorld described
                    ? Optional.of(WorldEntry.group(TITLE, true, lines(described.commandPatterns().stream(), true)))
                    : Optional.empty();
        }
        findDefiners();
        List<WorldEntry> actions = new ArrayList<>();
        List<WorldEntry> untouched = new ArrayList<>();
        CommandGrammar.of(library, game).verbs().stream()
                .sorted(Comparator.comparing((Verb verb) -> !verb.isAuthors()).thenComparing(Verb::name))
                .map(this::action)
                .forEach(action -> (action.isAuthors() ? actions : untouched).add(action));
        String count = String.valueOf(actions.size() + untouched.size());
        if (!untouched.isEmpty()) {
            actions.add(WorldEntry.group("The library's other actions", false, untouched));
        }
        return Optional.of(new WorldEntry(TITLE, TITLE, count, true, null, null, actions));
    }

    private void findDefiners() {
        Heap heap = reading.tools().vm().heap();
        for (int id = 1; id < heap.limit(); id++) {
            if (heap.withId(id) instanceof TadsObject object && object.isRoot()) {
                for (int property : object.properties()) {
                    definers.computeIfAbsent(property, first -> new ArrayList<>())
                            .add(object.value());
                }
            }
        }
    }

    private WorldEntry action(Verb verb) {
        List<WorldEntry> handlers = Stream.concat(
                        handlers(verb.directHandlers(), "direct object"),
                        handlers(verb.indirectHandlers(), "indirect object"))
                .sorted(IndexReader.AUTHORS_FIRST)
                .toList();
        List<WorldEntry> grammar = lines(verb.phrasings().stream().map(Phrasing::text), verb.isAuthors());
        List<WorldEntry> children = new ArrayList<>();
        children.add(WorldEntry.group("Grammar", true, grammar));
        children.addAll(handlers);
        return new WorldEntry(
                verb.name(),
                verb.name(),
                grammar.isEmpty() ? "" : grammar.get(0).text(),
                verb.isAuthors() || handlers.stream().anyMatch(WorldEntry::isAuthors),
                verb.source(),
                null,
                children);
    }

    private static List<WorldEntry> lines(Stream<String> texts, boolean isAuthors) {
        return texts.distinct()
                .map(text -> new WorldEntry(text, text, "", isAuthors, null, null, List.of()))
                .toList();
    }

    /** Each leads to its first handler, and a class that the author has modified leads to the author's. */
    private Stream<WorldEntry> handlers(List<Integer> properties, String role) {
        Map<String, WorldEntry> byKey = new HashMap<>();
        Comparator<WorldEntry> best = Comparator.comparing((WorldEntry entry) -> !entry.isAuthors())
                .thenComparing(WorldEntry::source, MapReader.SOURCE_ORDER);
        for (int property : properties) {
            for (long object : definers.getOrDefault(property, List.of())) {
                SourceLocation source = game.placeOf(object, Value.ofProperty(property));
                String key = game.reference(object) + " " + role;
                var entry =
                        new WorldEntry(key, game.name(object), role, game.isAuthors(source), source, null, List.of());
                byKey.merge(key, entry, (one, other) -> best.compare(one, other) <= 0 ? one : other);
            }
        }
        return byKey.values().stream();
    }
}
