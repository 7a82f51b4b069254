/** Decides where the game stops: the map between code and source lines, breakpoints and stepping. */
@NullMarked
package tadpole.debugger.control;

import org.jspecify.annotations.NullMarked;
