/** Careful use of the disk, for every layer: replacing a file whole, temporary files, and the wording of failures. */
@NullMarked
package tadpole.vm.disk;

import org.jspecify.annotations.NullMarked;
