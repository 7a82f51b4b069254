/** A game's files: File, FileName, TemporaryFile, resources and file safety. Reaches the disk only through the host. */
@NullMarked
package tadpole.vm.runtime.intrinsics.file;

import org.jspecify.annotations.NullMarked;
