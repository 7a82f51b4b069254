/**
 * Turns functions, methods and property expressions into byte code, for builds and for DynamicFunc alike.
 *
 * <p>Operands are evaluated in t3make's order, since programs can observe it. Global names stay symbolic, as fix-ups.
 */
@NullMarked
package tadpole.vm.compiler.generate;

import org.jspecify.annotations.NullMarked;
