package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.vm.runtime.value.Value;

/**
 * Reads the commands that a game understands from its grammar productions, whose names adv3, adv3Lite and their
 * translations share. Like {@link Game}, it is for use within {@code Vm.look}.
 */
public abstract class CommandGrammar {
    // The kinds of item, as getGrammarInfo numbers them.
    private static final int PRODUCTION = 1;
    private static final int LITERAL = 3;

    private static final int DEEPEST_NESTING = 4;

    private static final Map<String, Phrasing.Kind> SLOTS = Map.of(
            "singleNoun", Phrasing.Kind.THING,
            "nounList", Phrasing.Kind.THING,
            "directionName", Phrasing.Kind.DIRECTION,
            "topicPhrase", Phrasing.Kind.TOPIC,
            "literalPhrase", Phrasing.Kind.TEXT,
            "numberPhrase", Phrasing.Kind.NUMBER);

    /** A phrasing, with the object that its rule makes. */
    private record Rule(long match, int badness, Phrasing phrasing) {}

    final Game game;
    private final DebugOnlyLines debugOnly = new DebugOnlyLines();

    CommandGrammar(Game game) {
        this.game = game;
    }

    public static CommandGrammar of(Library library, Game game) {
        return library == Library.ADV3 ? new Adv3Grammar(game) : new Adv3LiteGrammar(game);
    }

    /** The action that a verb's rule stands for. Not an object if the game would not say. */
    abstract long actionOf(long rule);

    abstract boolean isMeta(long action);

    /** The production that has the rule for "me". */
    abstract String pronounProduction();

    abstract boolean isSelf(long rule);

    /** Every action that can be typed. Empty if the game has no such grammar, or would not describe it. */
    public List<Verb> verbs() {
        Map<Long, List<Rule>> byAction = new LinkedHashMap<>();
        for (Rule rule : rulesOf(game.symbol("predicate"), 0)) {
            long action = actionOf(rule.match());
            if (Value.isObject(action)) {
                byAction.computeIfAbsent(action, unused -> new ArrayList<>()).add(rule);
            }
        }
        List<Verb> verbs = new ArrayList<>();
        byAction.forEach((action, rules) -> verbs.add(verb(action, rules)));
        return verbs;
    }

    /** What to type for each direction, by the direction's object. */
    public Map<Long, String> directions() {
        Map<Long, String> words = new LinkedHashMap<>();
        for (Rule rule : rulesOf(game.symbol("directionName"), 0)) {
            long direction = game.ask(rule.match(), "dir");
            if (Value.isObject(direction) && rule.phrasing().slots().isEmpty()) {
                words.putIfAbsent(direction, rule.phrasing().text());
            }
        }
        return words;
    }

    /** The word by which the player names the player's own character. */
    Optional<String> wordForSelf() {
        return rulesOf(game.symbol(pronounProduction()), DEEPEST_NESTING).stream()
                .filter(rule -> isSelf(rule.match()) && rule.phrasing().slots().isEmpty())
                .map(rule -> rule.phrasing().text())
                .findFirst();
    }

    private Verb verb(long action, List<Rule> rules) {
        SourceLocation source = game.placeOf(action);
        return new Verb(
                action,
                game.name(action),
                source,
                game.isAuthors(source),
                isMeta(action)
                        || debugOnly.contains(source)
                        || rules.stream().allMatch(rule -> debugOnly.contains(game.placeOf(rule.match()))),
                rules.stream()
                        .sorted(plainestFirst(game.name(action)))
                        .map(Rule::phrasing)
                        .distinct()
                        .toList(),
                handlers(action, "Dobj"),
                handlers(action, "Iobj"));
    }

    /** A rule that leaves out an object only asks for it, and two objects with no word between them are easily confused. */
    private Comparator<Rule> plainestFirst(String action) {
        return Comparator.comparingInt(Rule::badness)
                .thenComparingInt(rule -> -rule.phrasing().slots().size())
                .thenComparing(rule -> rule.phrasing().text().contains(") ("))
                .thenComparing(rule -> !action.startsWith(game.string(game.ask(rule.match(), "grammarTag"))))
                .thenComparingInt(rule -> {
                    SourceLocation place = game.placeOf(rule.match());
                    return place == null ? Integer.MAX_VALUE : place.line();
                });
    }

    private List<Integer> handlers(long action, String role) {
        return Stream.of("action", "report", "check", "ver", "remap", "preCond")
                .map(stage -> game.ask(action, stage + role + "Prop"))
                .filter(property -> Value.tag(property) == Value.PROPERTY)
                .map(Value::payload)
                .toList();
    }

    private List<Rule> rulesOf(long production, int nesting) {
        List<Rule> rules = new ArrayList<>();
        for (long alternative : game.elements(game.ask(production, "getGrammarInfo"))) {
            List<Phrasing.Part> parts = partsOf(alternative, nesting);
            if (parts != null && (nesting > 0 || !parts.isEmpty())) {
                long badness = game.ask(alternative, "gramBadness");
                rules.add(new Rule(
                        game.ask(alternative, "gramMatchObj"),
                        Value.isInt(badness) ? Value.payload(badness) : 0,
                        new Phrasing(parts)));
            }
        }
        return rules;
    }

    /** Null if there is no telling what to type. */
    private @Nullable List<Phrasing.Part> partsOf(long alternative, int nesting) {
        List<Phrasing.Part> parts = new ArrayList<>();
        for (long item : game.elements(game.ask(alternative, "gramTokens"))) {
            long kind = game.ask(item, "gramTokenType");
            long detail = game.ask(item, "gramTokenInfo");
            Phrasing.Kind slot = kind == Value.ofInt(PRODUCTION) ? SLOTS.get(game.name(detail)) : null;
            if (slot != null) {
                parts.add(Phrasing.Part.slot(slot, game.ask(item, "gramTargetProp") == game.symbol("iobjMatch")));
            } else if (kind == Value.ofInt(LITERAL) && isTypable(game.string(detail))) {
                parts.add(Phrasing.Part.word(game.string(detail)));
            } else if (kind == Value.ofInt(PRODUCTION) && nesting < DEEPEST_NESTING) {
                // One way through a phrase of the game's own is enough.
                List<Rule> ways = rulesOf(detail, nesting + 1);
                if (ways.isEmpty()) {
                    return null;
                }
                parts.addAll(ways.get(0).phrasing().parts());
            } else {
                return null;
            }
        }
        return parts;
    }

    /** Libraries give a word a {@code #} to keep it for their own use. */
    private static boolean isTypable(String word) {
        return !word.isBlank() && !word.contains("#");
    }

    final boolean isAnyOf(long action, String... classes) {
        return Stream.of(classes).anyMatch(name -> game.isKind(action, name));
    }
}
