/** Joins the run-time compiler to a VM: shows it the names of the program, and makes objects of its code. */
@NullMarked
package tadpole.vm.make.dynamic;

import org.jspecify.annotations.NullMarked;
