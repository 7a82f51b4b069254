/** The call stack pane. */
@NullMarked
package tadpole.ui.stack;

import org.jspecify.annotations.NullMarked;
