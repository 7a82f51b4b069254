/** The Play-Test pane: the play-tester's findings, and the replies to every action on one thing. */
@NullMarked
package tadpole.ui.playtest;

import org.jspecify.annotations.NullMarked;
