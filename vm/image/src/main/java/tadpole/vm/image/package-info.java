/** The {@code .t3} file format: its blocks, byte code and debug records. Knows nothing of running a program. */
@NullMarked
package tadpole.vm.image;

import org.jspecify.annotations.NullMarked;
