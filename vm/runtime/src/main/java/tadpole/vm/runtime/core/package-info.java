/**
 * The machine as an intrinsic sees it: {@code Program}, which every run of an image shares, {@code Vm}, which is one
 * run, and the means to declare intrinsic classes and functions. This package and the four within it use each other
 * freely, and know the intrinsic families only through {@code Intrinsics}.
 */
@NullMarked
package tadpole.vm.runtime.core;

import org.jspecify.annotations.NullMarked;
