/** What the clients that wait for their answers have in common: the DAP adapter and the terminal debugger. */
@NullMarked
package tadpole.debugger.client;

import org.jspecify.annotations.NullMarked;
