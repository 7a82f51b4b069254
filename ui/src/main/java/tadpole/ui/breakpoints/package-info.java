/** The user's breakpoints, and the pane that lists them. */
@NullMarked
package tadpole.ui.breakpoints;

import org.jspecify.annotations.NullMarked;
