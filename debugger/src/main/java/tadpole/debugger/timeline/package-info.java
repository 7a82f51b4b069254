/**
 * Time travel. A run is recorded as checkpoints plus everything that came from outside; any moment is reached by
 * restoring the checkpoint before it and replaying, with the screen muted.
 */
@NullMarked
package tadpole.debugger.timeline;

import org.jspecify.annotations.NullMarked;
