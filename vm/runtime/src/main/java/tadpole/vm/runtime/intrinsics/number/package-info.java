/** BigNumber's methods: decimal floating point of any precision. */
@NullMarked
package tadpole.vm.runtime.intrinsics.number;

import org.jspecify.annotations.NullMarked;
