/** What a program's sources declare and use, and where. Errors do not stop it: it indexes what the parser recovers. */
@NullMarked
package tadpole.vm.language.index;

import org.jspecify.annotations.NullMarked;
