/**
 * Turns source text into the parser's tokens.
 *
 * <p>A file is lexed once, whatever its conditionals say, into lexemes and directives that every module shares. Each
 * module then reads them through its own conditionals and macros.
 */
@NullMarked
package tadpole.vm.compiler.preprocess;

import org.jspecify.annotations.NullMarked;
