/**
 * Executes T3 byte code on one explicit stack. Confined to the VM thread, and knows nothing of the compiler or of any
 * debugger beyond {@code DebugHook}.
 */
@NullMarked
package tadpole.vm.runtime.core.interpreter;

import org.jspecify.annotations.NullMarked;
