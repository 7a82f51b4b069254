/** The service behind the map and the world index. It turns what the story layer reads on a fork into plain values. */
@NullMarked
package tadpole.debugger.atlas;

import org.jspecify.annotations.NullMarked;
