/**
 * The workbench's side of the debugger service: the open game, its state and the selected frame, kept on the UI thread
 * for every pane to observe.
 */
@NullMarked
package tadpole.ui.session;

import org.jspecify.annotations.NullMarked;
