/**
 * The terminal debugger, a client of the debugger service with gdb's habits.
 *
 * <p>A command returns only when the game stands still again, and only then is the next line read, so a script gives
 * the same output every time.
 */
@NullMarked
package tadpole.ui.terminal;

import org.jspecify.annotations.NullMarked;
