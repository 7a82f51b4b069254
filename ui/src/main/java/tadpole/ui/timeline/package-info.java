/** Time travel: the turns of a run, the moves along them, and runs kept as scripts. */
@NullMarked
package tadpole.ui.timeline;

import org.jspecify.annotations.NullMarked;
