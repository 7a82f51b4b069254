package tadpole.debugger.explore;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.story.Lead;
import tadpole.debugger.story.Verb;

/**
 * A command to try.
 *
 * @param direct the thing that it names first, or nil, and likewise {@code indirect}
 * @param lead what the author wrote for it, if that is why it was made
 */
record Command(
        Verb verb,
        String text,
        long direct,
        long indirect,
        @Nullable Lead lead) {
    long key() {
        return Keys.of(Keys.of(text), Keys.of(direct, indirect));
    }

    boolean names(long thing) {
        return thing == direct || thing == indirect;
    }
}
