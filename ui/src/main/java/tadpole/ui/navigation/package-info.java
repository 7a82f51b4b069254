/** Finding one's way in the sources: the window's side of the language service, and search. */
@NullMarked
package tadpole.ui.navigation;

import org.jspecify.annotations.NullMarked;
