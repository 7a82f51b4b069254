/** The game pane: the game's text, and the line where the player types. */
@NullMarked
package tadpole.ui.game;

import org.jspecify.annotations.NullMarked;
