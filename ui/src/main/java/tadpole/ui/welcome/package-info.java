/** The page that offers recent projects, the samples and a new project. */
@NullMarked
package tadpole.ui.welcome;

import org.jspecify.annotations.NullMarked;
