/**
 * What a game reads commands with: Dictionary, StringComparator and GrammarProd. Libraries break ties by the order of
 * results, so that order is the reference's wherever the manual leaves it open.
 */
@NullMarked
package tadpole.vm.runtime.intrinsics.grammar;

import org.jspecify.annotations.NullMarked;
