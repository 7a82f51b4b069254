/** The methods of strings, and StringBuffer. */
@NullMarked
package tadpole.vm.runtime.intrinsics.text;

import org.jspecify.annotations.NullMarked;
