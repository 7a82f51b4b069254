/**
 * The debugger service, as its clients see it. Everything here is an immutable value or a thread-safe command: no VM
 * object crosses this package, and nothing in it knows JavaFX.
 */
@NullMarked
package tadpole.debugger;

import org.jspecify.annotations.NullMarked;
