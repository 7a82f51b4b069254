/** The objects that a program defines, the objects that stand for intrinsic classes, and inheritance among them. */
@NullMarked
package tadpole.vm.runtime.core.object;

import org.jspecify.annotations.NullMarked;
