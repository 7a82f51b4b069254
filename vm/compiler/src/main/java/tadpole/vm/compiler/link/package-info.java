/** Joins compiled modules into an image: numbers the symbols, applies modify and replace, and lays out the pools. */
@NullMarked
package tadpole.vm.compiler.link;

import org.jspecify.annotations.NullMarked;
