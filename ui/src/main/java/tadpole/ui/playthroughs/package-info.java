/** The Playthroughs pane: the tree of all that has been played, its tests, and what a build has changed in it. */
@NullMarked
package tadpole.ui.playthroughs;

import org.jspecify.annotations.NullMarked;
