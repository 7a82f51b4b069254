package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tadpole.debugger.SourceSpan;
import tadpole.debugger.control.Places;
import tadpole.vm.runtime.value.Value;

/** Finds the commands that the author of an adv3 or adv3Lite game has written something for. */
final class LeadFinder {
    /** The actions that consult each of the lists in which the libraries file topic entries. */
    private static final Map<String, List<String>> TOPIC_LISTS = Map.of(
            "askTopics", List.of("AskAbout"),
            "tellTopics", List.of("TellAbout"),
            "askForTopics", List.of("AskFor"),
            "giveTopics", List.of("GiveTo"),
            "showTopics", List.of("ShowTo"),
            "consultTopics", List.of("ConsultAbout"),
            "talkTopics", List.of("TalkAbout"),
            "sayTopics", List.of("SayTo"),
            "thoughtList", List.of("ThinkAbout"),
            "miscTopics", List.of("Yes", "No", "SayYes", "SayNo", "Hello", "Goodbye"));

    /** Properties that the libraries' own handlers consult, by the actions that reach them. */
    private static final Map<String, List<String>> CONSULTED = Map.of(
            "makeSetting", List.of("TurnTo", "SetTo"),
            "curSetting", List.of("TurnTo", "SetTo"),
            "validSettings", List.of("TurnTo", "SetTo"),
            "makePulled", List.of("Pull", "Push"),
            "makeOn", List.of("TurnOff", "SwitchOff"),
            "smellDesc", List.of("Smell", "SmellSomething"),
            "soundDesc", List.of("ListenTo"),
            "listenDesc", List.of("ListenTo"),
            "feelDesc", List.of("Feel"),
            "tasteDesc", List.of("Taste"));

    /** The first run of plain words in a regular expression, which most often is one of its alternatives. */
    private static final Pattern PLAIN_WORDS =
            Pattern.compile("(?<![%<\\p{L}\\p{N}])[\\p{L}\\p{N}]+( [\\p{L}\\p{N}]+)*");

    private static final int DEEPEST_NESTING = 20;

    private record Handler(Verb verb, boolean isIndirect, long definer) {}

    private final Game game;
    private final Repertoire repertoire;
    private final List<Verb> verbs;
    private final List<Long> things;
    private final List<Lead> leads = new ArrayList<>();

    LeadFinder(Game game, Repertoire repertoire, List<Verb> verbs, List<Long> things) {
        this.game = game;
        this.repertoire = repertoire;
        this.verbs = verbs;
        this.things = things;
    }

    List<Lead> leads() {
        return leads;
    }

    List<Verb> verbsNamed(String... names) {
        return verbs.stream()
                .filter(verb -> List.of(names).contains(LibraryRepertoire.plainName(verb)))
                .toList();
    }

    List<Verb> verbsOf(long action) {
        return verbs.stream().filter(verb -> verb.action() == action).toList();
    }

    /** The things that are, or are instances of, an object or any of a list. */
    List<Long> thingsOf(long kinds) {
        List<Long> wanted = listOf(kinds);
        return things.stream()
                .filter(thing -> wanted.stream().anyMatch(kind -> game.isKind(thing, kind)))
                .toList();
    }

    private List<Long> listOf(long value) {
        return Value.isObject(value) && game.elements(value).isEmpty() ? List.of(value) : game.elements(value);
    }

    List<Long> authorsInstancesOf(String className) {
        return game.instancesOf(className).stream()
                .filter(object -> game.isAuthors(game.placeOf(object)))
                .toList();
    }

    void add(Verb verb, List<Long> direct, List<Long> indirect, long definer) {
        leads.add(new Lead(
                verb, verb.phrasings().get(0), direct, indirect, List.of(), Value.NIL, definer, game.linesOf(definer)));
    }

    /** For a command that no rule of the grammar makes: some words, and then one of {@code direct} if there are any. */
    void addWords(String words, List<Long> direct, long company, long definer) {
        Phrasing.Part start = Phrasing.Part.word(words);
        Phrasing phrasing = new Phrasing(
                direct.isEmpty() ? List.of(start) : List.of(start, Phrasing.Part.slot(Phrasing.Kind.THING, false)));
        Verb verb =
                new Verb(definer, words, game.placeOf(definer), true, false, List.of(phrasing), List.of(), List.of());
        leads.add(new Lead(verb, phrasing, direct, List.of(), List.of(), company, definer, game.linesOf(definer)));
    }

    void addHandlers() {
        Map<Handler, Set<Long>> users = new LinkedHashMap<>();
        Map<Handler, Set<Places.Property>> lines = new HashMap<>();
        Map<Integer, List<Handler>> roles = new HashMap<>();
        for (Verb verb : verbs) {
            for (boolean isIndirect : List.of(false, true)) {
                (isIndirect ? verb.indirectHandlers() : verb.directHandlers())
                        .forEach(property -> roles.computeIfAbsent(property, unused -> new ArrayList<>())
                                .add(new Handler(verb, isIndirect, Value.NIL)));
            }
            if (verb.isAuthors()) {
                add(verb, List.of(), List.of(), verb.action());
            }
        }
        addRoles(roles, "notifyInsert", true, List.of("PutIn", "PutOn"));
        CONSULTED.keySet().stream()
                .sorted()
                .forEach(name -> addRoles(roles, name, false, CONSULTED.getOrDefault(name, List.of())));
        for (long thing : things) {
            for (Places.Property written : game.authorsPropertiesOf(thing)) {
                for (Handler role : roles.getOrDefault(written.id(), List.of())) {
                    Handler handler = new Handler(role.verb(), role.isIndirect(), Value.ofObject(written.object()));
                    users.computeIfAbsent(handler, unused -> new LinkedHashSet<>())
                            .add(thing);
                    lines.computeIfAbsent(handler, unused -> new LinkedHashSet<>())
                            .add(written);
                }
            }
        }
        users.forEach((handler, found) ->
                leads.add(handlerLead(handler, List.copyOf(found), lines.getOrDefault(handler, Set.of()))));
        addKeys();
    }

    private void addRoles(Map<Integer, List<Handler>> roles, String name, boolean isIndirect, List<String> actions) {
        long property = game.symbol(name);
        for (Verb verb : verbsNamed(actions.toArray(String[]::new))) {
            if (Value.tag(property) == Value.PROPERTY && !verb.directHandlers().isEmpty()) {
                roles.computeIfAbsent(Value.payload(property), unused -> new ArrayList<>())
                        .add(new Handler(verb, isIndirect, Value.NIL));
            }
        }
    }

    private static Lead handlerLead(Handler handler, List<Long> users, Set<Places.Property> written) {
        List<Integer> stages = handler.isIndirect()
                ? handler.verb().indirectHandlers()
                : handler.verb().directHandlers();
        List<SourceSpan> lines = written.stream()
                .sorted(Comparator.comparingInt(
                        property -> stages.contains(property.id()) ? stages.indexOf(property.id()) : stages.size()))
                .map(Places.Property::lines)
                .toList();
        return new Lead(
                handler.verb(),
                handler.verb().phrasings().get(0),
                handler.isIndirect() ? List.of() : users,
                handler.isIndirect() ? users : List.of(),
                List.of(),
                Value.NIL,
                handler.definer(),
                lines);
    }

    private void addKeys() {
        for (Verb unlock : verbsNamed("UnlockWith")) {
            for (long key : things) {
                List<Long> locks = Stream.concat(
                                game.elements(game.ask(key, "actualLockList")).stream(),
                                things.stream()
                                        .filter(lock -> game.isKind(key, "Key")
                                                && game.elements(game.ask(lock, "keyList"))
                                                        .contains(key)))
                        .flatMap(lock -> Stream.of(lock, game.ask(lock, "otherSide"), game.ask(lock, "lexicalParent")))
                        .filter(Value::isObject)
                        .distinct()
                        .toList();
                if (!locks.isEmpty()) {
                    leads.add(new Lead(
                            unlock,
                            unlock.phrasings().get(0),
                            locks,
                            List.of(key),
                            List.of(),
                            Value.NIL,
                            key,
                            List.of()));
                }
            }
        }
    }

    void addTopics() {
        for (long entry : authorsInstancesOf("TopicEntry")) {
            for (long list : game.elements(game.ask(entry, "includeInList"))) {
                String[] actions =
                        TOPIC_LISTS.getOrDefault(game.name(list), List.of()).toArray(String[]::new);
                verbsNamed(actions).forEach(verb -> addTopic(verb, entry));
            }
        }
    }

    private void addTopic(Verb verb, long entry) {
        Phrasing phrasing = verb.phrasings().get(0);
        long owner = ownerOf(entry);
        List<Long> owners = owner == Value.NIL ? List.of() : List.of(owner);
        boolean isOfAThing = phrasing.slots().stream()
                        .filter(slot -> slot.kind() == Phrasing.Kind.THING)
                        .count()
                == 2;
        leads.add(new Lead(
                verb,
                phrasing,
                isOfAThing ? thingsOf(game.ask(entry, "matchObj")) : owners,
                isOfAThing ? owners : List.of(),
                topicsOf(entry),
                owner,
                entry,
                game.linesOf(entry)));
    }

    /** The character or book that a topic entry is in, through any states and groups. Nil if there is none. */
    long ownerOf(long entry) {
        long place = game.ask(entry, "location");
        for (int depth = 0; depth < DEEPEST_NESTING && Value.isObject(place); depth++) {
            if (game.isKind(place, "Thing")) {
                return place;
            }
            place = game.ask(place, "location");
        }
        return Value.NIL;
    }

    /** The phrases that a topic entry answers to. */
    List<String> topicsOf(long entry) {
        List<String> phrases = new ArrayList<>();
        for (long topic : listOf(game.ask(entry, "matchObj"))) {
            Repertoire.Vocabulary words = repertoire.vocabularyOf(topic);
            if (!words.nouns().isEmpty()) {
                String noun = words.nouns().get(0);
                phrases.add(words.adjectives().stream()
                                .limit(1)
                                .map(word -> word + " ")
                                .collect(Collectors.joining())
                        + noun);
            }
        }
        Matcher plain = PLAIN_WORDS.matcher(game.string(game.ask(entry, "matchPattern")));
        if (plain.find()) {
            phrases.add(plain.group());
        }
        return phrases;
    }
}
