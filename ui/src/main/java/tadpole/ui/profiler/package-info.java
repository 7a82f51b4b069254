/** Where a game spends its time, as a table and as a flame graph. */
@NullMarked
package tadpole.ui.profiler;

import org.jspecify.annotations.NullMarked;
