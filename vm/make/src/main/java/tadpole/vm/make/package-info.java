/** Builds projects: it finds the files, drives the compiler, runs preinit and bundles the resources. */
@NullMarked
package tadpole.vm.make;

import org.jspecify.annotations.NullMarked;
