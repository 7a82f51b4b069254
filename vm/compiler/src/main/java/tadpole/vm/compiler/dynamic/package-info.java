/** Compiles one function against a running program, for DynamicFunc and the debugger. */
@NullMarked
package tadpole.vm.compiler.dynamic;

import org.jspecify.annotations.NullMarked;
