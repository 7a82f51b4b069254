/** An author's text on the disk: its encoding, safe saving, and recovery after a crash. Plain Java, with no JavaFX. */
@NullMarked
package tadpole.ui.document;

import org.jspecify.annotations.NullMarked;
