/** BigNumber: decimal floating point of any precision. */
@NullMarked
package tadpole.vm.runtime.number;

import org.jspecify.annotations.NullMarked;
