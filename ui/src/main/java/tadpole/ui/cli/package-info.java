/**
 * The {@code tadpole} command: reads the command line, then plays a game in the terminal or opens the workbench.
 *
 * <p>This is the only part of the user interface that may use the virtual machine directly, because {@code tadpole
 * run} plays with no debugger present.
 */
@NullMarked
package tadpole.ui.cli;

import org.jspecify.annotations.NullMarked;
