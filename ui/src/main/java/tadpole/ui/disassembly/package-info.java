/** The byte code of the selected frame, for stepping by instruction. */
@NullMarked
package tadpole.ui.disassembly;

import org.jspecify.annotations.NullMarked;
