/**
 * Plays turns of the author's run again on a spare VM, so that questions about them cost ordinary play nothing and
 * cannot change the run. {@code Replays} is the way in, and a {@code ReplayObserver} does the looking.
 */
@NullMarked
package tadpole.debugger.replay;

import org.jspecify.annotations.NullMarked;
