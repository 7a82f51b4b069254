/** Reads, evaluates in and edits a stopped game. Reading runs no TADS code, and a watch leaves no trace. */
@NullMarked
package tadpole.debugger.inspect;

import org.jspecify.annotations.NullMarked;
