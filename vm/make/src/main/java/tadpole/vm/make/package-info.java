/**
 * Builds a project into an image. Read a {@link tadpole.vm.make.project.Project}, and give it to a {@link
 * tadpole.vm.make.Builder}.
 */
@NullMarked
package tadpole.vm.make;

import org.jspecify.annotations.NullMarked;
