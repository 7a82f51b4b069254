package tadpole.vm.runtime.intrinsics.regex;

import java.util.List;
import tadpole.vm.runtime.intrinsics.unicode.CaseFolding;

/** What one position of a pattern accepts. ASCII is answered from a table. */
final class CharSet {
    private final String ranges;
    private final CharacterClass[] classes;
    private final boolean negated;
    private final boolean ignoresCase;
    private final boolean[] ascii = new boolean[128];

    /** {@code ranges} holds the first and last character of each range. Case never affects the classes. */
    CharSet(String ranges, List<CharacterClass> classes, boolean negated, boolean ignoresCase) {
        char[] ends = ranges.toCharArray();
        for (int i = 0; ignoresCase && i < ends.length; i++) {
            ends[i] = CaseFolding.simple(ends[i]);
        }
        this.ranges = new String(ends);
        this.classes = classes.toArray(new CharacterClass[0]);
        this.negated = negated;
        this.ignoresCase = ignoresCase;
        for (char c = 0; c < ascii.length; c++) {
            ascii[c] = isListed(c) != negated;
        }
    }

    boolean contains(char c) {
        return c < 128 ? ascii[c] : isListed(c) != negated;
    }

    /** The end of the run of members that begins at {@code start}. */
    int endOfRun(String subject, int start, int limit) {
        if (negated && ranges.isEmpty() && classes.length == 0) {
            return limit;
        }
        int position = start;
        while (position < limit && contains(subject.charAt(position))) {
            position++;
        }
        return position;
    }

    Reach reach() {
        long low = 0;
        long high = 0;
        for (int c = 0; c < 64; c++) {
            low |= ascii[c] ? 1L << c : 0;
            high |= ascii[c + 64] ? 1L << c : 0;
        }
        return new Reach(low, high, 1, 1);
    }

    private boolean isListed(char c) {
        char key = ignoresCase ? CaseFolding.simple(c) : c;
        for (int i = 0; i < ranges.length(); i += 2) {
            if (key >= ranges.charAt(i) && key <= ranges.charAt(i + 1)) {
                return true;
            }
        }
        for (CharacterClass member : classes) {
            if (member.contains(c)) {
                return true;
            }
        }
        return false;
    }
}
