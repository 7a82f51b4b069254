/**
 * The language service: what an editor asks about a program's sources. It runs the compiler's front end and binder, writes
 * no file, runs no TADS code, and knows no window or protocol.
 */
@NullMarked
package tadpole.vm.language;

import org.jspecify.annotations.NullMarked;
