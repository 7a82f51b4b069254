/** Arranges the panes in tabbed docks, in a layout for each kind of work, and lets the user move, hide and resize them. */
@NullMarked
package tadpole.ui.layout;

import org.jspecify.annotations.NullMarked;
