/** Source files as text, and places in them. */
@NullMarked
package tadpole.vm.compiler.source;

import org.jspecify.annotations.NullMarked;
