/** Hosts the VM on a worker thread, and passes commands to it and events from it. */
@NullMarked
package tadpole.debugger.session;

import org.jspecify.annotations.NullMarked;
