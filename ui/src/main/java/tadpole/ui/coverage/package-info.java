/** Marks the lines that the project's tests reach, in the editor's margin. */
@NullMarked
package tadpole.ui.coverage;

import org.jspecify.annotations.NullMarked;
