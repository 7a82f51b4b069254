/** The window: it creates the view-models and panes, lays them out, and gives them menus, a toolbar and keys. */
@NullMarked
package tadpole.ui.workbench;

import org.jspecify.annotations.NullMarked;
