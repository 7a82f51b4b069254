/** What any game can be asked about a turn, whatever its library. */
@NullMarked
package tadpole.debugger.turn;

import org.jspecify.annotations.NullMarked;
