package tadpole.debugger;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.moment.Moment;

/**
 * The string in the program that some text on the screen came from.
 *
 * @param owner such as {@code cellar.desc}, or a function's name
 * @param location the line of the very words if the source can be read, and else that of the statement or property. Null
 *     if neither the image nor the source tells.
 * @param column of the character that was asked about, from 1; 0 if the string was not found in the source
 * @param text the whole string
 * @param offset of that character in the string
 * @param turn in which the game chose the string
 * @param moment at which it did, for {@link Timeline#goTo}
 * @param template the message that has a <code>{parameter}</code> in the place of these words
 */
public record Origin(
        String owner,
        @Nullable SourceLocation location,
        int column,
        String text,
        int offset,
        int turn,
        @Nullable Moment moment,
        @Nullable Origin template) {

    /** Such as {@code house.t:41 cellar.desc}. */
    public String summary() {
        return location == null ? owner : location + "  " + owner;
    }

    public Origin within(@Nullable Origin message) {
        return new Origin(owner, location, column, text, offset, turn, moment, message);
    }
}
