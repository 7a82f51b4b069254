/**
 * The object table, its collector and the undo log. Nothing here depends on the JVM's collector or on identity hashes,
 * so that the same input always gives the same run.
 */
@NullMarked
package tadpole.vm.runtime.core.heap;

import org.jspecify.annotations.NullMarked;
