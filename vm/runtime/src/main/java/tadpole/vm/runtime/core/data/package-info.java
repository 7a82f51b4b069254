/**
 * The values that instructions themselves make and take apart: strings, lists, vectors, closures, their iterators, and
 * BigNumbers. Their methods are with the intrinsic families. Java indexes count from 0, and the program's from 1.
 */
@NullMarked
package tadpole.vm.runtime.core.data;

import org.jspecify.annotations.NullMarked;
