/**
 * Lookup tables, and the methods of lists, vectors and iterators. Java indexes count from 0, and the program's from 1.
 */
@NullMarked
package tadpole.vm.runtime.intrinsics.collection;

import org.jspecify.annotations.NullMarked;
