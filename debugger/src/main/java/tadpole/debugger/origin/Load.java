package tadpole.debugger.origin;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.moment.Moment;

/**
 * One occasion on which a turn got a string.
 *
 * @param repeat for an element of a constant list, how many before it have the same text
 */
record Load(Place place, String text, int repeat, @Nullable Moment moment) {
    Load at(@Nullable Moment later) {
        return new Load(place, text, repeat, later);
    }
}
