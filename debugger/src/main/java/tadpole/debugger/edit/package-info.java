/** What the author changed in a stopped game, as values that refer to no VM, and their text form. */
@NullMarked
package tadpole.debugger.edit;

import org.jspecify.annotations.NullMarked;
