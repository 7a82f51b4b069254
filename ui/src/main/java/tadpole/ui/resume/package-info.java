/** Shows how a rebuilt game's text differs from that of the run which it played again. */
@NullMarked
package tadpole.ui.resume;

import org.jspecify.annotations.NullMarked;
