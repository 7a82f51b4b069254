/** What is on the game's screen, worked out from its events: HTML TADS, banners, and the way back. It has no controls. */
@NullMarked
package tadpole.ui.screen;

import org.jspecify.annotations.NullMarked;
