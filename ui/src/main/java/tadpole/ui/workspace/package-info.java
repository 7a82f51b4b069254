/** Keeps each project's open files, layout, breakpoints and the like in the user's own folders. */
@NullMarked
package tadpole.ui.workspace;

import org.jspecify.annotations.NullMarked;
