/** Names the occasions on which the debugger has control, in terms that hold for any VM on the same image. */
@NullMarked
package tadpole.debugger.moment;

import org.jspecify.annotations.NullMarked;
