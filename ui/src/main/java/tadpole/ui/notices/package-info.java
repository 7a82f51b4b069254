/** Shows the notices: the latest floats over the panes, and the status bar leads to the recent ones. */
@NullMarked
package tadpole.ui.notices;

import org.jspecify.annotations.NullMarked;
