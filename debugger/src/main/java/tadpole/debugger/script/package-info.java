/** Scripts and transcripts as text, and the moves that they stand for. */
@NullMarked
package tadpole.debugger.script;

import org.jspecify.annotations.NullMarked;
