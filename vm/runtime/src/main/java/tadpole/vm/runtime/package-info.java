/**
 * The T3 virtual machine, assembled. Start at {@code LoadedGame}, which loads an image once and makes any number of VMs
 * for it. Nothing else in the runtime imports this package.
 */
@NullMarked
package tadpole.vm.runtime;

import org.jspecify.annotations.NullMarked;
