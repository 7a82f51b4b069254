/** Tadpole's manual, drawn from its Markdown pages, and the way to a library's own reference. */
@NullMarked
package tadpole.ui.help;

import org.jspecify.annotations.NullMarked;
