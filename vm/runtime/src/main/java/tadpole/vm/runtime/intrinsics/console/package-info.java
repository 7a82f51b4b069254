/** The tads-io function sets: the main window, the keyboard, scripts, transcripts and log consoles. */
@NullMarked
package tadpole.vm.runtime.intrinsics.console;

import org.jspecify.annotations.NullMarked;
