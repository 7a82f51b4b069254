package tadpole.debugger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the world index, with the lines under it.
 *
 * @param key tells it from the entries beside it, in every state of the game
 * @param detail such as an object's symbol, or where a character is
 * @param isAuthors false for what a library defines
 * @param room the ID of the room on the map that it is, is in, or leads to
 */
public record WorldEntry(
        String key,
        String text,
        String detail,
        boolean isAuthors,
        @Nullable SourceLocation source,
        @Nullable String room,
        List<WorldEntry> children) {

    /** The key of the section that has an entry for each room, whose key is the room's ID. */
    public static final String ROOMS = "Rooms";

    public WorldEntry {
        children = List.copyOf(children);
    }

    /** A heading for other entries. */
    public static WorldEntry group(String title, boolean isAuthors, List<WorldEntry> children) {
        return new WorldEntry(title, title, String.valueOf(children.size()), isAuthors, null, null, children);
    }
}
