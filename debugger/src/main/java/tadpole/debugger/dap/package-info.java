/**
 * The Debug Adapter Protocol, as a client of the debugger service.
 *
 * <p>Requests and the session's events take turns on one thread, so nothing here needs a lock, and a response always
 * goes out before the events that its request causes. Each group of requests is a class, which LSP4J calls by
 * reflection.
 */
@NullMarked
package tadpole.debugger.dap;

import org.jspecify.annotations.NullMarked;
