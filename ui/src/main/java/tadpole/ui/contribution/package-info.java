/** What a feature gives the window: panes, commands, styles, and state to keep with the project. */
@NullMarked
package tadpole.ui.contribution;

import org.jspecify.annotations.NullMarked;
