/** The methods of the intrinsic classes Object and TadsObject. */
@NullMarked
package tadpole.vm.runtime.intrinsics.object;

import org.jspecify.annotations.NullMarked;
