/** Transcript tests in the window: saving a run as one, running them, blessing them, and showing their coverage. */
@NullMarked
package tadpole.ui.transcripts;

import org.jspecify.annotations.NullMarked;
