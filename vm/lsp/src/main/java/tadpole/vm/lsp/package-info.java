/** Speaks the Language Server Protocol for the language service. It decides nothing about TADS itself. */
@NullMarked
package tadpole.vm.lsp;

import org.jspecify.annotations.NullMarked;
