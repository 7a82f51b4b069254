package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.value.Value;

/** The parts of a world that adv3 and adv3Lite call by the same names. */
abstract class LibraryWorld implements WorldReader {
    private static final int DEEPEST_NESTING = 100;
    private static final Pattern ENTERING = Pattern.compile("(Enter|GoThrough|Climb|ClimbDown|GetOutOf)(Action)?");

    protected final Game game;
    private final Library library;
    private final Story story;
    private @Nullable Topics topics;
    private @Nullable ExitFinder exits;

    LibraryWorld(Game game, Library library) {
        this.game = game;
        this.library = library;
        story = Story.of(library, game);
    }

    protected abstract Travel travel();

    @Override
    public long player() {
        return story.player();
    }

    @Override
    public List<Long> rooms() {
        return game.instancesOf("Room");
    }

    @Override
    public List<Long> things() {
        return story.things().stream()
                .filter(thing -> !game.isKind(thing, "Room"))
                .toList();
    }

    @Override
    public List<Long> characters() {
        long player = player();
        return game.instancesOf("Actor").stream()
                .filter(actor -> actor != player)
                .toList();
    }

    @Override
    public List<Long> scope() {
        List<Long> scope = story.scopeOf(player());
        return scope == null ? List.of() : scope;
    }

    @Override
    public String label(long object) {
        return story.label(object);
    }

    @Override
    public List<Long> locationsOf(long thing) {
        if (game.isKind(thing, "MultiLoc")) {
            return game.elements(game.ask(thing, "locationList"));
        }
        long location = game.ask(thing, "location");
        return Value.isObject(location) ? List.of(location) : List.of();
    }

    @Override
    public long roomOf(long thing) {
        long place = thing;
        for (int depth = 0; depth < DEEPEST_NESTING && Value.isObject(place); depth++) {
            if (game.isKind(place, "Room")) {
                return place;
            }
            place = game.ask(place, "location");
        }
        return Value.NIL;
    }

    @Override
    public @Nullable String playerRoom() {
        long room = roomOf(player());
        return room == Value.NIL ? null : game.reference(room);
    }

    @Override
    public List<Exit> exitsOf(long room) {
        if (exits == null) {
            exits = new ExitFinder(game, this, travel());
        }
        return exits.of(room);
    }

    @Override
    public List<String> commandsFor(Exit exit) {
        CommandGrammar grammar = CommandGrammar.of(library, game);
        if (!exit.direction().isEmpty()) {
            return List.of(grammar.directions().entrySet().stream()
                    .filter(word -> game.ask(word.getKey(), "dirProp") == game.symbol(exit.direction()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(exit.word()));
        }
        String thing = label(exit.via());
        return grammar.verbs().stream()
                .filter(verb -> ENTERING.matcher(verb.name()).matches())
                .map(verb -> verb.phrasings().get(0).fill(slot -> thing))
                .toList();
    }

    @Override
    public List<Item> topicsOf(long character) {
        if (topics == null) {
            topics = new Topics(game, this);
        }
        return topics.of(character);
    }

    @Override
    public @Nullable Integer score() {
        long score = game.ask(game.symbol("libScore"), "totalScore");
        return Value.isInt(score) ? Value.payload(score) : null;
    }

    @Override
    public List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        need(gaps, "which objects are rooms", "Room");
        need(gaps, "the exits", "Direction", "dirProp");
        need(gaps, "where the player is", "libGlobal", "playerChar");
        return gaps;
    }

    private void need(List<String> gaps, String subject, String... names) {
        Stream.of(names)
                .filter(name -> game.symbol(name) == Value.EMPTY)
                .findFirst()
                .ifPresent(
                        name -> gaps.add("Tadpole cannot tell " + subject + ", as this library has no " + name + "."));
    }
}
