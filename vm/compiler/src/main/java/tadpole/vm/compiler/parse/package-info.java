/**
 * Turns a module's preprocessed tokens into a syntax tree. {@link tadpole.vm.compiler.parse.Parser} is the entry.
 *
 * <p>Needs no symbol table, so modules can be parsed in parallel. Bad input is reported and skipped, never thrown.
 */
@NullMarked
package tadpole.vm.compiler.parse;

import org.jspecify.annotations.NullMarked;
