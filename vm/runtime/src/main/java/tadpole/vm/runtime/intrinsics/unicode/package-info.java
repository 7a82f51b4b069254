/** Upper and lower case, as strings, patterns, dictionaries and dates all need it. */
@NullMarked
package tadpole.vm.runtime.intrinsics.unicode;

import org.jspecify.annotations.NullMarked;
