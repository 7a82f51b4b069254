/** Lists, vectors, lookup tables and their iterators. Java indexes count from 0, and the program's from 1. */
@NullMarked
package tadpole.vm.runtime.collection;

import org.jspecify.annotations.NullMarked;
