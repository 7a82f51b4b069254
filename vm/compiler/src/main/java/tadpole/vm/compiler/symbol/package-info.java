/** What names mean, and the symbolic constants and code that stand in for numbers until the program is linked. */
@NullMarked
package tadpole.vm.compiler.symbol;

import org.jspecify.annotations.NullMarked;
