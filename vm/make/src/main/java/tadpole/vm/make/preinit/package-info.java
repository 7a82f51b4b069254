/** Runs a linked program's preinitialization on our VM, and makes its final state into a new image. */
@NullMarked
package tadpole.vm.make.preinit;

import org.jspecify.annotations.NullMarked;
