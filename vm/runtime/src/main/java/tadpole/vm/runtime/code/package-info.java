/** Decoded byte code, which is immutable, so that every VM on an image shares it. Knows nothing of any VM. */
@NullMarked
package tadpole.vm.runtime.code;

import org.jspecify.annotations.NullMarked;
