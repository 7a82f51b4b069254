/** What every view-model shares: the threads to work on, and the way to tell the user something. No controls. */
@NullMarked
package tadpole.ui.common;

import org.jspecify.annotations.NullMarked;
