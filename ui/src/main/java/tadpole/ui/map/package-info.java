/** The Map pane: a game's map, and its world index beside it. */
@NullMarked
package tadpole.ui.map;

import org.jspecify.annotations.NullMarked;
