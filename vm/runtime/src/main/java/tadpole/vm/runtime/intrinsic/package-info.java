/** How intrinsic classes and function sets are declared, called, and bound to an image's property IDs. */
@NullMarked
package tadpole.vm.runtime.intrinsic;

import org.jspecify.annotations.NullMarked;
