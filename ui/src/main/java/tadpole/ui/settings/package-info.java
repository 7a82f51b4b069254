/** What the workbench remembers between runs, and the file that holds it. */
@NullMarked
package tadpole.ui.settings;

import org.jspecify.annotations.NullMarked;
