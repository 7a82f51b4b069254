/** What the latest build found wrong. */
@NullMarked
package tadpole.ui.problems;

import org.jspecify.annotations.NullMarked;
