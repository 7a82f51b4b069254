package tadpole.debugger.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.value.Value;

/** The world of a game with no library, as its own {@value #HOOK} object describes it. */
public final class DescribedWorld implements WorldReader {
    static final String HOOK = "tadpoleWorld";

    private static final int DEEPEST_NESTING = 100;

    private final Game game;
    private final long hook;

    DescribedWorld(Game game) {
        this.game = game;
        hook = game.symbol(HOOK);
    }

    /** The commands that the game understands, with a {@code *} for each thing that one names. */
    public List<String> commandPatterns() {
        return strings(game.ask(hook, "getCommands"));
    }

    /** The phrases by which the player can name a thing, best first. Its name, if the game gives none. */
    public List<String> wordsOf(long thing) {
        List<String> words = strings(game.ask(hook, "getWords", thing));
        return words.isEmpty() && !label(thing).isEmpty() ? List.of(label(thing)) : words;
    }

    private List<String> strings(long value) {
        return (Value.isString(value) ? List.of(value) : game.elements(value))
                .stream().map(game::string).filter(text -> !text.isBlank()).toList();
    }

    private List<Long> objects(String method) {
        return game.elements(game.ask(hook, method)).stream()
                .filter(Value::isObject)
                .distinct()
                .toList();
    }

    @Override
    public long player() {
        return objectOrNil(game.ask(hook, "getPlayer"));
    }

    @Override
    public List<Long> rooms() {
        return objects("getRooms");
    }

    @Override
    public List<Long> things() {
        return objects("getThings");
    }

    @Override
    public List<Long> characters() {
        return objects("getCharacters");
    }

    @Override
    public List<Long> scope() {
        if (game.stored(hook, "getScope") != Value.EMPTY) {
            return objects("getScope");
        }
        long here = roomOf(player());
        return things().stream()
                .filter(thing -> here != Value.NIL && roomOf(thing) == here)
                .toList();
    }

    @Override
    public String label(long object) {
        return game.prose(askOr("getName", object, "name"));
    }

    private long askOr(String method, long object, String property) {
        return game.stored(hook, method) == Value.EMPTY ? game.ask(object, property) : game.ask(hook, method, object);
    }

    @Override
    public List<Long> locationsOf(long thing) {
        long location = askOr("getLocation", thing, "location");
        return Value.isObject(location) ? List.of(location) : List.of();
    }

    @Override
    public long roomOf(long thing) {
        List<Long> rooms = rooms();
        List<Long> places = List.of(thing);
        for (int depth = 0; depth < DEEPEST_NESTING && !places.isEmpty(); depth++) {
            if (rooms.contains(places.get(0))) {
                return places.get(0);
            }
            places = locationsOf(places.get(0));
        }
        return Value.NIL;
    }

    @Override
    public @Nullable String playerRoom() {
        long room = roomOf(player());
        return room == Value.NIL ? null : game.reference(room);
    }

    @Override
    public List<String> regionsOf(long room) {
        return strings(game.ask(hook, "getRegion", room));
    }

    @Override
    public List<Exit> exitsOf(long room) {
        List<Exit> exits = new ArrayList<>();
        for (long entry : game.elements(game.ask(hook, "getExits", room))) {
            List<Long> parts = game.elements(entry);
            String direction = game.string(part(parts, 0));
            if (!direction.isBlank()) {
                long door = objectOrNil(part(parts, 2));
                exits.add(new Exit(
                        direction.toLowerCase(Locale.ROOT),
                        direction,
                        objectOrNil(part(parts, 1)),
                        List.of(),
                        door,
                        stateOf(door),
                        Game.holds(part(parts, 3)),
                        false,
                        false,
                        game.placeOf(room)));
            }
        }
        return exits;
    }

    @Override
    public List<String> commandsFor(Exit exit) {
        return List.of(exit.word(), "go " + exit.word());
    }

    private Exit.Door stateOf(long door) {
        if (door == Value.NIL) {
            return Exit.Door.NONE;
        } else if (Game.holds(game.ask(door, "isLocked"))) {
            return Exit.Door.LOCKED;
        }
        return game.ask(door, "isOpen") == Value.NIL ? Exit.Door.CLOSED : Exit.Door.OPEN;
    }

    private static long part(List<Long> parts, int index) {
        return index < parts.size() ? parts.get(index) : Value.NIL;
    }

    private static long objectOrNil(long value) {
        return Value.isObject(value) ? value : Value.NIL;
    }

    @Override
    public @Nullable Integer score() {
        long score = game.ask(hook, "getScore");
        return Value.isInt(score) ? Value.payload(score) : null;
    }

    @Override
    public List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        check(gaps, "where the player is", "getPlayer");
        check(gaps, "the rooms", "getRooms");
        rooms().stream().limit(1).forEach(room -> check(gaps, "the exits", "getExits", room));
        return gaps;
    }

    private void check(List<String> gaps, String subject, String method, long... arguments) {
        if (game.ask(hook, method, arguments) == Value.EMPTY) {
            String cause =
                    game.stored(hook, method) == Value.EMPTY ? " is not defined." : " fails, or does not return.";
            gaps.add("Tadpole cannot tell " + subject + ", as " + HOOK + "." + method + cause);
        }
    }
}
