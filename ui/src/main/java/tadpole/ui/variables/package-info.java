/** The frame view: the variables of the selected frame, expanded on demand and edited in place. */
@NullMarked
package tadpole.ui.variables;

import org.jspecify.annotations.NullMarked;
