/**
 * The play-tester: searches a game's states on spare VMs, and reports what goes wrong. {@code PlayTestService} is the way in.
 * It knows no library's names, which it leaves to the story layer.
 */
@NullMarked
package tadpole.debugger.explore;

import org.jspecify.annotations.NullMarked;
