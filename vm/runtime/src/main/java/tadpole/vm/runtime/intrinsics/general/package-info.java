/** The tads-gen function set: types, object walks, random numbers, number parsing and {@code sprintf}. */
@NullMarked
package tadpole.vm.runtime.intrinsics.general;

import org.jspecify.annotations.NullMarked;
