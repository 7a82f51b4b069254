/** The console, where expressions are run for their effects, and the field that completes an expression's names. */
@NullMarked
package tadpole.ui.console;

import org.jspecify.annotations.NullMarked;
