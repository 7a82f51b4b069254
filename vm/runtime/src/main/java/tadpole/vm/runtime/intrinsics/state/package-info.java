/** Saving, restoring and restarting a game. Saved games are in the standard format, so they cross between interpreters. */
@NullMarked
package tadpole.vm.runtime.intrinsics.state;

import org.jspecify.annotations.NullMarked;
