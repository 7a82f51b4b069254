/** {@code tadpole benchmark}: measures Tadpole against the reference tools, and against itself, as ratios in one run. */
@NullMarked
package tadpole.ui.cli.benchmark;

import org.jspecify.annotations.NullMarked;
