package tadpole.debugger.story;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.moment.Moment;

/**
 * Some code, at a moment when it was running.
 *
 * @param title such as {@code kettle.checkDobjTake}
 */
record Place(String title, @Nullable SourceLocation source, Moment moment) {}
