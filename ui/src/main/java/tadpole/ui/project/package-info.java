/** The open project: its files and libraries, changes to them, and the making of a new one. */
@NullMarked
package tadpole.ui.project;

import org.jspecify.annotations.NullMarked;
