/** Bytes and their meanings: ByteArray, character sets and byte packing. */
@NullMarked
package tadpole.vm.runtime.intrinsics.bytes;

import org.jspecify.annotations.NullMarked;
