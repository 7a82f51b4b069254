/** Strings, string buffers, and the conversion of other values to text. */
@NullMarked
package tadpole.vm.runtime.text;

import org.jspecify.annotations.NullMarked;
