package tadpole.debugger.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.story.Repertoire;
import tadpole.vm.runtime.core.object.TadsObject;
import tadpole.vm.runtime.value.Value;

/** The things that the player can refer to at one prompt, and what to call each so that the parser takes no other for it. */
final class Scope {
    /**
     * A thing in scope.
     *
     * @param location what it is directly in, or nil
     * @param kind the same for things of the same classes
     */
    record Item(long thing, String phrase, long location, long kind) {}

    private final Map<Long, Item> items = new LinkedHashMap<>();
    private final List<Long> things;
    private final List<Item> all;
    private final List<Item> carried;
    private final long perch;

    Scope(Tester.View view) {
        long player = view.world().player();
        things =
                view.world().scope().stream().filter(Value::isObject).distinct().toList();
        Map<Long, Repertoire.Vocabulary> words = new LinkedHashMap<>();
        things.forEach(thing -> words.put(thing, view.repertoire().vocabularyOf(thing)));
        words.forEach((thing, vocabulary) -> {
            if (!vocabulary.nouns().isEmpty()) {
                TadsObject object = view.tools().vm().objectAs(thing, TadsObject.class);
                long kind = object == null ? 0 : Arrays.hashCode(object.superclasses());
                items.put(thing, new Item(thing, phraseFor(vocabulary, words.values()), locationOf(view, thing), kind));
            }
        });
        all = List.copyOf(items.values());
        carried = all.stream().filter(item -> item.location() == player).toList();
        perch = locationOf(view, player);
    }

    private static long locationOf(Tester.View view, long thing) {
        return view.world().locationsOf(thing).stream().findFirst().orElse(Value.NIL);
    }

    /** The shortest phrase of up to two adjectives and a noun that suits the fewest things. */
    private static String phraseFor(Repertoire.Vocabulary own, Collection<Repertoire.Vocabulary> all) {
        List<List<String>> phrases = new ArrayList<>();
        own.nouns().stream().limit(1).forEach(noun -> phrases.add(List.of(noun)));
        for (String noun : own.nouns()) {
            own.adjectives().forEach(adjective -> phrases.add(List.of(adjective, noun)));
            phrases.add(List.of(noun));
        }
        if (own.adjectives().size() > 1) {
            phrases.add(List.of(
                    own.adjectives().get(0),
                    own.adjectives().get(1),
                    own.nouns().get(0)));
        }
        List<String> best = phrases.get(0);
        long fewest = Long.MAX_VALUE;
        for (int index = 0; index < phrases.size() && fewest > 1; index++) {
            List<String> phrase = phrases.get(index);
            long suited = all.stream()
                    .filter(other -> phrase.stream().allMatch(other::has))
                    .count();
            if (suited < fewest) {
                best = phrase;
                fewest = suited;
            }
        }
        return String.join(" ", best);
    }

    /** With those that have no name. */
    List<Long> things() {
        return things;
    }

    List<Item> all() {
        return all;
    }

    List<Item> carried() {
        return carried;
    }

    @Nullable
    Item itemOf(long thing) {
        return items.get(thing);
    }

    /** Nil needs no scope. */
    boolean has(long thing) {
        return thing == Value.NIL || items.containsKey(thing);
    }

    /** What the player is directly in or on. */
    long perch() {
        return perch;
    }
}
