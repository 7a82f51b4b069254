/** The VM's only way to the outside world. Everything that crosses is plain data, so that a run can be recorded. */
@NullMarked
package tadpole.vm.runtime.host;

import org.jspecify.annotations.NullMarked;
