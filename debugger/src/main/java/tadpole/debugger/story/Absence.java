package tadpole.debugger.story;

import org.jspecify.annotations.Nullable;
import tadpole.debugger.SourceLocation;

/**
 * Why a thing is out of an actor's scope.
 *
 * @param reason a clause, such as {@code it is inside the closed box}
 * @param source of whatever is in the way, or else of the thing
 */
record Absence(String reason, @Nullable SourceLocation source) {}
