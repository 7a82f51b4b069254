/**
 * Brings a project's compiled modules up to date, in parallel, and keeps them between builds. Whether something has
 * changed is decided by contents, never by the times of source files.
 */
@NullMarked
package tadpole.vm.make.incremental;

import org.jspecify.annotations.NullMarked;
