/** The debug log pane, which shows what the game passes to {@code t3DebugTrace(T3DebugLog, ...)}. */
@NullMarked
package tadpole.ui.log;

import org.jspecify.annotations.NullMarked;
