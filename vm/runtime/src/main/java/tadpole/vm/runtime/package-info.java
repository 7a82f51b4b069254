/** The T3 virtual machine: {@code Vm} loads an image and runs it, on one thread. Any number can live in one JVM. */
@NullMarked
package tadpole.vm.runtime;

import org.jspecify.annotations.NullMarked;
