/**
 * The debugger service, as its clients see it. Everything here is an immutable value or a thread-safe command: no VM
 * object crosses this package, and nothing in it knows JavaFX.
 *
 * <p>The records that make up a line breakpoint write their own {@code equals} and {@code hashCode}. Java generates a
 * record's on first use, and for these that delayed every start by about 50 ms.
 */
@NullMarked
package tadpole.debugger;

import org.jspecify.annotations.NullMarked;
