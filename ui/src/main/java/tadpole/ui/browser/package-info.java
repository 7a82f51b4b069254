/** Views of the whole game: its objects, what is inside what, and its symbols and macros. */
@NullMarked
package tadpole.ui.browser;

import org.jspecify.annotations.NullMarked;
