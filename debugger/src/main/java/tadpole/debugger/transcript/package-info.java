/** Transcript tests: command scripts whose output is compared with a blessed copy, and the lines that they reach. */
@NullMarked
package tadpole.debugger.transcript;

import org.jspecify.annotations.NullMarked;
