package tadpole.debugger.story;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.interpreter.Frame;
import tadpole.vm.runtime.value.Value;

/** The parts of a repertoire that adv3 and adv3Lite have in common. */
abstract class LibraryRepertoire implements Repertoire {
    /** By the names of actions, without the ending that adv3 gives them. */
    private static final Map<Purpose, List<String>> PURPOSES = Map.of(
            Purpose.EXAMINE,
            List.of("Examine"),
            Purpose.TAKE,
            List.of("Take"),
            Purpose.TRAVEL,
            List.of("Travel"),
            Purpose.WAIT,
            List.of("Wait"),
            Purpose.JOIN,
            List.of("PutIn", "PutOn", "PutUnder", "AttachTo", "GiveTo", "PlugInto"),
            Purpose.ANSWER,
            List.of("Yes", "No", "SayYes", "SayNo"),
            Purpose.DISCOVER,
            List.of(
                    "Look",
                    "Open",
                    "Search",
                    "LookIn",
                    "LookUnder",
                    "LookBehind",
                    "Read",
                    "Unlock",
                    "TurnOn",
                    "SwitchOn",
                    "Light",
                    "Wear",
                    "Enter",
                    "Climb",
                    "ClimbDown",
                    "GoThrough",
                    "Board",
                    "GetOut",
                    "TalkTo"));

    final Game game;
    final CommandGrammar grammar;
    private final Story story;
    private @Nullable List<String> wordsForSelf;

    LibraryRepertoire(Game game, Library library) {
        this.game = game;
        grammar = CommandGrammar.of(library, game);
        story = Story.of(library, game);
    }

    static String plainName(Verb verb) {
        return verb.name().replaceFirst("Action$", "");
    }

    /** The words that a thing has for one part of speech. */
    abstract Stream<String> wordsOf(long thing, boolean nouns);

    /** The leads that only this library has. */
    abstract void addOwnLeads(LeadFinder finder);

    @Override
    public List<Verb> verbs() {
        return grammar.verbs().stream().filter(verb -> !verb.isMeta()).toList();
    }

    @Override
    public Purpose purposeOf(Verb verb) {
        String name = plainName(verb);
        return PURPOSES.entrySet().stream()
                .filter(entry -> entry.getValue().contains(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Purpose.OTHER);
    }

    @Override
    public Map<String, String> directions() {
        Map<String, String> words = new LinkedHashMap<>();
        grammar.directions().forEach((direction, word) -> words.put(game.name(game.ask(direction, "dirProp")), word));
        return words;
    }

    @Override
    public List<Lead> leads(List<Verb> verbs, List<Long> things) {
        LeadFinder finder = new LeadFinder(game, this, verbs, things);
        finder.addHandlers();
        finder.addTopics();
        addOwnLeads(finder);
        return finder.leads();
    }

    /** The words of a thing's name come first, and of its nouns the last, as in "tin box". */
    @Override
    public Vocabulary vocabularyOf(long thing) {
        if (story.isHidden(thing)) {
            return Vocabulary.NONE;
        }
        if (wordsForSelf == null) {
            wordsForSelf = grammar.wordForSelf().stream().toList();
        }
        if (thing == story.player() && !wordsForSelf.isEmpty()) {
            return new Vocabulary(wordsForSelf, List.of());
        }
        List<String> name = List.of(story.label(thing).toLowerCase(Locale.ROOT).split("\\s+", -1));
        return new Vocabulary(
                typable(wordsOf(thing, true))
                        .sorted(Comparator.comparingInt(word -> -name.indexOf(word)))
                        .toList(),
                typable(wordsOf(thing, false))
                        .sorted(Comparator.comparingInt(word -> name.contains(word) ? name.indexOf(word) : name.size()))
                        .toList());
    }

    private static Stream<String> typable(Stream<String> words) {
        return words.filter(word -> !word.isEmpty()
                        && Character.isLetterOrDigit(word.charAt(0))
                        && word.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '-' || c == '\''))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .distinct();
    }

    /** A library that would not say is given the benefit of the doubt. */
    @Override
    public boolean knows(String word, List<Long> things) {
        return things.stream().anyMatch(thing -> {
            List<String> missing = story.wordsMissingFrom(thing, List.of(word));
            return missing == null || missing.isEmpty();
        });
    }

    final boolean isRunning(List<Frame> stack, String function) {
        long pointer = game.symbol(function);
        return stack.stream().anyMatch(frame -> frame.context().invokee() == pointer);
    }

    final List<String> revelationsOf(String keeper) {
        return game.keysOf(game.ask(game.symbol(keeper), "revealedNameTab")).stream()
                .map(game::string)
                .toList();
    }

    final boolean isAnyAuthored(long thing, String... properties) {
        return Stream.of(properties).anyMatch(property -> game.isAuthored(thing, property));
    }

    /** Whether a thing has a property as a class has it. */
    final boolean hasStock(long thing, String className, String property) {
        return game.stored(thing, property) == game.stored(game.symbol(className), property);
    }

    @Override
    public @Nullable Integer turnCount() {
        long turns = game.ask(game.symbol("libGlobal"), "totalTurns");
        return Value.isInt(turns) ? Value.payload(turns) : null;
    }

    @Override
    public boolean isOutsideStory(long object, String property) {
        return List.of("showGoodbye", "setAboutBox").contains(property)
                || Stream.of(
                                "ModuleID",
                                "SystemAction",
                                "MenuObject",
                                "Hint",
                                "Achievement",
                                "Footnote",
                                "FinishOption")
                        .anyMatch(kind -> game.isKind(object, kind));
    }
}
