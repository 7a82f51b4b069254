/**
 * The syntax tree of TADS 3: immutable records, made without a symbol table.
 *
 * <p>Shorthand that needs no symbols is already gone: {@code propertyset}, {@code foreach}, grammar groups, and the
 * embedded {@code <<if>>}, {@code <<first time>>}, formats and string templates. No tree is much deeper than {@link
 * tadpole.vm.compiler.syntax.CompilationUnit#MAX_DEPTH}, so a later stage may recurse over it.
 */
@NullMarked
package tadpole.vm.compiler.syntax;

import org.jspecify.annotations.NullMarked;
