/** Binds an image to this VM: its intrinsics, exported symbols, names and root set. */
@NullMarked
package tadpole.vm.runtime.program;

import org.jspecify.annotations.NullMarked;
