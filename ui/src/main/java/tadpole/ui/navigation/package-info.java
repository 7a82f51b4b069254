/** Finding one's way in the sources: the outline, search, definitions, documentation and completion. */
@NullMarked
package tadpole.ui.navigation;

import org.jspecify.annotations.NullMarked;
