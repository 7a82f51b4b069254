/** The Turn pane, which shows answers about one turn of the run. */
@NullMarked
package tadpole.ui.turn;

import org.jspecify.annotations.NullMarked;
