/** Finds the way around a program: definitions, usages, callers, the outline and renaming. */
@NullMarked
package tadpole.vm.language.navigate;

import org.jspecify.annotations.NullMarked;
