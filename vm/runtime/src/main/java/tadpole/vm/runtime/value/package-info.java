/** TADS values, packed into a {@code long}, and the errors that operations on them raise. */
@NullMarked
package tadpole.vm.runtime.value;

import org.jspecify.annotations.NullMarked;
