/** Finds a program's problems, and ways to mend them: what the compiler says, and the mistakes that compile. No build uses it. */
@NullMarked
package tadpole.vm.language.check;

import org.jspecify.annotations.NullMarked;
