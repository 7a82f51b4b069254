package tadpole.ui.workbench;

import java.util.logging.Logger;

/**
 * Keeps one mistaken message of JavaFX's off the terminal.
 *
 * <p>When rounding leaves a sliver under a list's last row, {@code VirtualFlow} checks for runaway cells by comparing the
 * row's index with the list's height in pixels. So any list of a few hundred rows is reported at every layout while it is
 * scrolled to its end. Rows of whole pixels would avoid that, but ours follow the size of text, and some wrap.
 */
final class FalseAlarm {
    /** Held here, since a logger that nobody holds is collected along with its filter. */
    private static final Logger CONTROLS = Logger.getLogger("javafx.scene.control");

    private FalseAlarm() {}

    static void silence() {
        CONTROLS.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("index exceeds maxCellCount"));
    }
}
