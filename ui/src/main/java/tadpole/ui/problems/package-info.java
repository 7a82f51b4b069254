/** What is wrong with the project, as the checks and the latest build see it. */
@NullMarked
package tadpole.ui.problems;

import org.jspecify.annotations.NullMarked;
