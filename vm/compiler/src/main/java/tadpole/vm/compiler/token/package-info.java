/** The tokens that the preprocessor hands to the parser. */
@NullMarked
package tadpole.vm.compiler.token;

import org.jspecify.annotations.NullMarked;
