/** Bytes and their meanings: ByteArray, character sets and byte packing. */
@NullMarked
package tadpole.vm.runtime.bytes;

import org.jspecify.annotations.NullMarked;
