/** Expressions whose values are always on show: the watches, and whatever is under the pointer in a source tab. */
@NullMarked
package tadpole.ui.watches;

import org.jspecify.annotations.NullMarked;
