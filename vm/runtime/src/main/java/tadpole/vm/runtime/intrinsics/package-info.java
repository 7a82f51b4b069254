/**
 * The intrinsic classes and function sets, a family to a package. A family may use the core and other families, but not
 * in a circle.
 */
@NullMarked
package tadpole.vm.runtime.intrinsics;

import org.jspecify.annotations.NullMarked;
