/** The TADS 3 compiler: preprocessor, parser, symbols, code generation and linker. It reads no files and runs no code. */
@NullMarked
package tadpole.vm.compiler;

import org.jspecify.annotations.NullMarked;
