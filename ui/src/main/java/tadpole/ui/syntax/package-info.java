/** Divides TADS source into tokens for colouring. Plain Java, so it can run on any thread. */
@NullMarked
package tadpole.ui.syntax;

import org.jspecify.annotations.NullMarked;
