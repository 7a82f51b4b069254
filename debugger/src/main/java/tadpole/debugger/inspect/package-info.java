/** Reads and edits a stopped game. Reading runs no TADS code and allocates no TADS object. */
@NullMarked
package tadpole.debugger.inspect;

import org.jspecify.annotations.NullMarked;
