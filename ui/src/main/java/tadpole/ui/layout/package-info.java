/** Arranges the panes in tabbed docks around the editor, and lets the user resize, move and hide them. */
@NullMarked
package tadpole.ui.layout;

import org.jspecify.annotations.NullMarked;
