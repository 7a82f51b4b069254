/**
 * The tree of all that has been played in a project: its file, its tests, and what has changed in it. A tree is
 * confined to one thread at a time, and runs no game.
 */
@NullMarked
package tadpole.debugger.playthrough;

import org.jspecify.annotations.NullMarked;
