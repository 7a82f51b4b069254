package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/** What can be typed in a game with no library, by the commands that it lists. All of them are the author's. */
final class DescribedRepertoire implements Repertoire {
    private final Game game;
    private final DescribedWorld world;

    DescribedRepertoire(Game game, DescribedWorld world) {
        this.game = game;
        this.world = world;
    }

    /** A direction is among the {@link #directions}, and they share one verb. */
    @Override
    public List<Verb> verbs() {
        List<Verb> verbs = new ArrayList<>();
        Collection<String> directions = directions().values();
        if (!directions.isEmpty()) {
            verbs.add(verb(0, "", List.of(Phrasing.Part.slot(Phrasing.Kind.DIRECTION, false))));
        }
        for (String pattern : world.commandPatterns()) {
            if (!directions.contains(pattern)) {
                verbs.add(verb(verbs.size() + 1, pattern, partsOf(pattern)));
            }
        }
        return verbs;
    }

    private static List<Phrasing.Part> partsOf(String pattern) {
        List<Phrasing.Part> parts = new ArrayList<>();
        boolean isIndirect = false;
        for (String word : pattern.strip().split("\\s+", -1)) {
            parts.add(
                    word.equals("*") ? Phrasing.Part.slot(Phrasing.Kind.THING, isIndirect) : Phrasing.Part.word(word));
            isIndirect |= word.equals("*");
        }
        return parts;
    }

    private static Verb verb(int number, String name, List<Phrasing.Part> parts) {
        return new Verb(
                Value.ofInt(number), name, null, true, false, List.of(new Phrasing(parts)), List.of(), List.of());
    }

    /** Only an English game's EXAMINE can be told from its other commands. */
    @Override
    public Purpose purposeOf(Verb verb) {
        if (verb.name().isEmpty()) {
            return Purpose.TRAVEL;
        }
        return verb.name().equals("examine *") ? Purpose.EXAMINE : Purpose.DISCOVER;
    }

    @Override
    public Map<String, String> directions() {
        List<String> commands = world.commandPatterns();
        Map<String, String> words = new LinkedHashMap<>();
        for (long room : world.rooms()) {
            for (Exit exit : world.exitsOf(room)) {
                commands.stream()
                        .filter(command -> command.equals(exit.word()) || command.endsWith(" " + exit.word()))
                        .min(Comparator.comparingInt(String::length))
                        .ifPresent(command -> words.putIfAbsent(exit.direction(), command));
            }
        }
        return words;
    }

    @Override
    public List<Lead> leads(List<Verb> verbs, List<Long> things) {
        return verbs.stream()
                .map(verb -> new Lead(
                        verb,
                        verb.phrasings().get(0),
                        List.of(),
                        List.of(),
                        List.of(),
                        Value.NIL,
                        Value.NIL,
                        List.of()))
                .toList();
    }

    @Override
    public Vocabulary vocabularyOf(long thing) {
        return new Vocabulary(
                world.wordsOf(thing).stream()
                        .map(phrase -> phrase.toLowerCase(Locale.ROOT))
                        .toList(),
                List.of());
    }

    @Override
    public boolean knows(String word, List<Long> things) {
        return things.stream()
                .flatMap(thing -> vocabularyOf(thing).nouns().stream())
                .anyMatch(phrase -> List.of(phrase.split(" ", -1)).contains(word));
    }

    @Override
    public Prompt promptOf(List<Frame> stack) {
        return Prompt.COMMAND;
    }

    @Override
    public List<String> stateProperties() {
        return List.of("location");
    }

    @Override
    public List<String> revelations() {
        return List.of();
    }

    @Override
    public List<String> descriptionProperties() {
        return List.of("desc", "description");
    }

    @Override
    public boolean lacksDescription(long thing) {
        return false;
    }

    @Override
    public String replyToSilence() {
        return "";
    }

    @Override
    public @Nullable Integer turnCount() {
        return null;
    }

    @Override
    public boolean isOutsideStory(long object, String property) {
        return object == game.symbol(DescribedWorld.HOOK);
    }
}
