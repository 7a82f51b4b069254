/** The immutable values that the language service is asked with and answers in. Any thread may keep them. */
@NullMarked
package tadpole.vm.language.answer;

import org.jspecify.annotations.NullMarked;
