/** Builds the open project in the background, and starts the game from what was built. */
@NullMarked
package tadpole.ui.build;

import org.jspecify.annotations.NullMarked;
