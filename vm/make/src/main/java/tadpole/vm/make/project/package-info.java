/**
 * Reads t3make's command line, project files ({@code .t3m}) and libraries ({@code .tl}), and finds the files that they
 * name. It compiles nothing, and writes only the bundled system library's files.
 */
@NullMarked
package tadpole.vm.make.project;

import org.jspecify.annotations.NullMarked;
