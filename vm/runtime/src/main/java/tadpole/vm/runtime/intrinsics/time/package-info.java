/** Date and TimeZone. The clock and the local zone come only from {@code Host}. */
@NullMarked
package tadpole.vm.runtime.intrinsics.time;

import org.jspecify.annotations.NullMarked;
