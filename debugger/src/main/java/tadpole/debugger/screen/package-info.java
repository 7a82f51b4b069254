/** Turns what a game shows into screen events, alike in the author's run and in a replay of it. */
@NullMarked
package tadpole.debugger.screen;

import org.jspecify.annotations.NullMarked;
