package tadpole.debugger.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.Names;
import tadpole.vm.runtime.value.Value;

/**
 * A game's rooms, exits and things as they now are, whether it has a library or describes itself. Rooms and things are the
 * VM's values. Like {@link Game}, it is for use within {@code Vm.look}, and changes nothing.
 */
public interface WorldReader {
    /** For a game that has no reader. */
    String NO_WORLD = "This game is on neither adv3 nor adv3Lite, so Tadpole cannot tell its rooms and things. "
            + "It can describe them in an object named " + DescribedWorld.HOOK + ", as the sample game does.";

    /** An object in the words of an index, such as a topic or a scene. */
    record Item(long object, String title, String detail) {}

    /** Null if the game has neither library and does not describe itself, or its image has no symbols. */
    static @Nullable WorldReader of(Game game) {
        Library library = game.library();
        if (library != null) {
            return library == Library.ADV3 ? new Adv3World(game) : new Adv3LiteWorld(game);
        }
        return Value.isObject(game.symbol(DescribedWorld.HOOK)) ? new DescribedWorld(game) : null;
    }

    /** Whether {@link #of} has a reader for a game with these names. */
    static boolean canRead(Names names) {
        return Library.of(names) != null || Value.isObject(names.valueOf(DescribedWorld.HOOK));
    }

    long player();

    /** Without those that the library keeps for its own ends. */
    List<Long> rooms();

    /** All that can be in a room, wherever it is now. */
    List<Long> things();

    /** The things that are people or creatures, other than the player. */
    List<Long> characters();

    /** What the player can refer to. */
    List<Long> scope();

    /** What the player calls a room, thing or region. Empty if nothing. */
    String label(long object);

    /** What a thing is directly in or on: nothing, one object, or several for a thing that is in several places. */
    List<Long> locationsOf(long thing);

    /** The room that a thing is in, however deeply. Nil if it is in none. */
    long roomOf(long thing);

    /** Innermost first. */
    List<String> regionsOf(long room);

    /** This tries each exit that is code, with the player in the room, and so costs about as much as a turn. */
    List<Exit> exitsOf(long room);

    /** What the player might type to take an exit, likeliest first. */
    List<String> commandsFor(Exit exit);

    /** What a character has answers for. */
    default List<Item> topicsOf(long character) {
        return List.of();
    }

    default List<Item> scenes() {
        return List.of();
    }

    /** Null if the game keeps none. */
    @Nullable
    Integer score();

    /** A sentence for each thing that cannot be told, because the game lacks a name that it is told by. */
    List<String> gaps();

    /** The {@link Game#reference} of the player's room, or null if there is none. It is cheap enough for every turn. */
    @Nullable
    String playerRoom();
}
