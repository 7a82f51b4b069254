/** What the compiler has to tell the author, as data and as text. */
@NullMarked
package tadpole.vm.compiler.diagnostic;

import org.jspecify.annotations.NullMarked;
