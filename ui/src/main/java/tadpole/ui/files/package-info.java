/** The pane that lists the game's source files. */
@NullMarked
package tadpole.ui.files;

import org.jspecify.annotations.NullMarked;
