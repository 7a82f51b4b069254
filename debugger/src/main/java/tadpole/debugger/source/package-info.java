/** Finds and decodes the source files that an image names. Everything here reads the disk and may be slow. */
@NullMarked
package tadpole.debugger.source;

import org.jspecify.annotations.NullMarked;
