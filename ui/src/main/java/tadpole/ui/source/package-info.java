/** The source tabs: finding, editing and saving files, and showing them with breakpoints and the game's position. */
@NullMarked
package tadpole.ui.source;

import org.jspecify.annotations.NullMarked;
