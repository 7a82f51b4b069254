/** The profiler. */
@NullMarked
package tadpole.debugger.profile;

import org.jspecify.annotations.NullMarked;
