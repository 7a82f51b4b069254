/** Finds the files that a project bundles with its image. */
@NullMarked
package tadpole.vm.make.resource;

import org.jspecify.annotations.NullMarked;
