/** Breakpoints of every kind: where they are, and whether an arrival counts. */
@NullMarked
package tadpole.debugger.breakpoints;

import org.jspecify.annotations.NullMarked;
