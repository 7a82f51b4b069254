/**
 * Tries commands from snapshots, on spare VMs that touch nothing outside themselves. {@code ForkService} is the way in.
 */
@NullMarked
package tadpole.debugger.fork;

import org.jspecify.annotations.NullMarked;
