/** The t3vm function set: what a program can learn of the machine, of its own symbols and of its stack. */
@NullMarked
package tadpole.vm.runtime.intrinsics.reflection;

import org.jspecify.annotations.NullMarked;
