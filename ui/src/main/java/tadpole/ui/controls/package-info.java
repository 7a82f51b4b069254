/** Small building blocks that give the panes a common look. They know nothing of the debugger. */
@NullMarked
package tadpole.ui.controls;

import org.jspecify.annotations.NullMarked;
