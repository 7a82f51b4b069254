/**
 * Helps with what is being typed. It takes the newest text of one file, parses only the definition at the caret, and looks up
 * everything else in an index that may be a few keys behind.
 */
@NullMarked
package tadpole.vm.language.complete;

import org.jspecify.annotations.NullMarked;
