package tadpole.debugger.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;

/**
 * A way out of a room. An object that is absent or unknown is nil.
 *
 * @param direction in English, such as {@code northeast} or {@code in}; empty for a way that is taken by naming {@code via}
 * @param word what the game calls the direction, in its own language
 * @param destination where it leads now, or would if nothing stood in the way
 * @param alternatives other rooms that its code or its choices name as destinations
 * @param via the door, passage or other thing that the player goes through
 * @param isConditional whether the author's code decides if it can be taken, or where it leads
 * @param isAlias whether it is only another name for one of the room's other exits
 * @param isRefusal whether it never leads anywhere, and only says why
 */
public record Exit(
        String direction,
        String word,
        long destination,
        List<Long> alternatives,
        long via,
        Door door,
        boolean isConditional,
        boolean isAlias,
        boolean isRefusal,
        @Nullable SourceLocation source) {

    /** Whether {@code via} is a door, and how it stands. */
    public enum Door {
        NONE,
        OPEN,
        CLOSED,
        LOCKED
    }

    public Exit {
        alternatives = List.copyOf(alternatives);
    }
}
