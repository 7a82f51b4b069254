package tadpole.vm.runtime.intrinsics.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A production's alternatives, by how they begin. A library's verbs are hundreds of alternatives of one production, and
 * their initials rule out most of them unseen.
 */
final class Openings {
    /** In place of an initial: the alternative begins with something other than a literal in ASCII. */
    private static final int ANY = -1;

    /** The left-recursive alternatives. */
    final List<Alternative> extensions = new ArrayList<>();

    private final List<Alternative> others = new ArrayList<>();
    private final byte[] initials;

    Openings(GrammarProduction production) {
        for (Alternative alternative : production.alternatives()) {
            (alternative.startsWith(production) ? extensions : others).add(alternative);
        }
        initials = new byte[others.size()];
        for (int i = 0; i < initials.length; i++) {
            Item[] items = others.get(i).items;
            String literal = items.length == 0 ? "" : items[0].literal;
            initials[i] =
                    (byte) (literal.isEmpty() || literal.charAt(0) >= WordMatcher.ASCII ? ANY : literal.charAt(0));
        }
    }

    /** In order, those that are not left-recursive, less some that cannot match; see {@link WordMatcher#initialsFor}. */
    List<Alternative> candidates(BitSet possibleInitials) {
        List<Alternative> candidates = new ArrayList<>();
        for (int i = 0; i < initials.length; i++) {
            if (initials[i] == ANY || possibleInitials.get(initials[i])) {
                candidates.add(others.get(i));
            }
        }
        return candidates;
    }
}
