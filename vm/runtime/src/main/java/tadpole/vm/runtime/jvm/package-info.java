/**
 * Compiles busy methods to JVM classes, with ASM. It lies above the core, which knows it only as a {@code
 * RegionCompiler}. No class here but {@code JvmCompiler} is loaded until the first method is compiled.
 */
@NullMarked
package tadpole.vm.runtime.jvm;

import org.jspecify.annotations.NullMarked;
