package tadpole.debugger.story;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a library came to choose a message.
 *
 * @param objects those that the library would have asked for a text of their own
 * @param property the one that it would have asked them for, or 0
 * @param id what adv3Lite knows the message by, and null in adv3
 * @param wording the text that goes with the ID, with its parameters not yet filled in
 */
record MessageCall(
        List<Long> objects, int property, @Nullable String id, String wording) {
    static final MessageCall NONE = new MessageCall(List.of(), 0, null, "");
}
