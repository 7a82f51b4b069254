/** What a program's sources declare, and where, for editors. It parses but never compiles, so errors do not stop it. */
@NullMarked
package tadpole.vm.make.index;

import org.jspecify.annotations.NullMarked;
