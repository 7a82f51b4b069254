/** Compiles one module's definitions, given the declarations of all modules. Method bodies are left to the generator. */
@NullMarked
package tadpole.vm.compiler.module;

import org.jspecify.annotations.NullMarked;
