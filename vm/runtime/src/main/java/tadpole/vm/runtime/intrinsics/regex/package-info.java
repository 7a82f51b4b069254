/**
 * TADS regular expressions, and the intrinsics that search, split and replace text.
 *
 * <p>A pattern is parsed into {@code Syntax}, linked into a graph of {@code State}s and run by a {@code Matcher}. The
 * JDK's engine cannot stand in, since TADS picks among the ways to match by their length and not by their order.
 */
@NullMarked
package tadpole.vm.runtime.intrinsics.regex;

import org.jspecify.annotations.NullMarked;
