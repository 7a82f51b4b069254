package tadpole.vm.runtime.intrinsics.grammar;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.intrinsics.unicode.Cases;
import tadpole.vm.runtime.value.Value;

/** A StringComparator's truncation, case folding and character equivalences. Immutable. */
final class ComparisonRules implements WordMatcher {
    private static final int MATCH = 1;
    private static final int CASE_FOLDED = 2;
    private static final int TRUNCATED = 4;
    private static final long NO_MATCH = Value.ofInt(0);

    /** Lets {@code typed} stand for one character of a dictionary word. */
    record Equivalence(char reference, String typed, int upperCaseFlags, int lowerCaseFlags) {}

    private final int truncation;
    private final boolean caseSensitive;
    private final Map<Character, Equivalence> equivalences = new TreeMap<>();
    private final BitSet mapped = new BitSet();

    /** A truncation of 0 allows none. Of two equivalences for one character, the later counts. */
    ComparisonRules(int truncation, boolean caseSensitive, List<Equivalence> equivalences) {
        this.truncation = truncation;
        this.caseSensitive = caseSensitive;
        for (Equivalence equivalence : equivalences) {
            this.equivalences.put(equivalence.reference(), equivalence);
            mapped.set(equivalence.reference());
        }
    }

    int truncation() {
        return truncation;
    }

    boolean isCaseSensitive() {
        return caseSensitive;
    }

    List<Equivalence> equivalences() {
        return List.copyOf(equivalences.values());
    }

    @Override
    public int hash(String word) {
        String stem = stem(word);
        int sum = 0;
        for (int i = 0; i < stem.length(); i++) {
            sum += stem.charAt(i);
        }
        return sum & 0xFFFF;
    }

    @Override
    public int key(String word) {
        return stem(word).hashCode();
    }

    /** What all the spellings of a word have in common. */
    private String stem(String word) {
        int limit = truncation == 0 ? Integer.MAX_VALUE : truncation;
        StringBuilder stem = new StringBuilder();
        for (int i = 0; i < word.length() && stem.length() < limit; i++) {
            char letter = word.charAt(i);
            Equivalence equivalence = equivalenceInAnyCase(letter);
            if (equivalence != null) {
                stem.append(caseSensitive ? equivalence.typed() : Cases.fold(equivalence.typed()));
            } else if (caseSensitive) {
                stem.append(letter);
            } else if (letter < ASCII) {
                stem.append(foldAscii(letter));
            } else {
                stem.append(fold(letter));
            }
        }
        return stem.substring(0, Math.min(limit, stem.length()));
    }

    private @Nullable Equivalence equivalenceOf(char letter) {
        return mapped.get(letter) ? equivalences.get(letter) : null;
    }

    private @Nullable Equivalence equivalenceInAnyCase(char letter) {
        if (mapped.get(letter) || caseSensitive || mapped.isEmpty()) {
            return equivalenceOf(letter);
        } else if (letter < ASCII) {
            return equivalenceOf(foldAscii(letter));
        }
        String folded = fold(letter);
        return folded.length() == 1 ? equivalences.get(folded.charAt(0)) : null;
    }

    @Override
    public long match(String typed, String word) {
        int flags = MATCH;
        int at = 0;
        int wordAt = 0;
        while (at < typed.length() && wordAt < word.length()) {
            char letter = typed.charAt(at);
            if (letter == word.charAt(wordAt)) {
                at++;
                wordAt++;
                continue;
            }
            int lengths = foldedMatch(typed, at, word, wordAt);
            if (lengths != 0) {
                flags |= CASE_FOLDED;
                at += lengths >> 16;
                wordAt += lengths & 0xFFFF;
                continue;
            }
            Equivalence equivalence = equivalenceOf(word.charAt(wordAt));
            int end = equivalence == null ? -1 : endOf(equivalence.typed(), typed, at);
            if (equivalence == null || end < 0) {
                return NO_MATCH;
            }
            flags |= Character.isUpperCase(letter) ? equivalence.upperCaseFlags() : equivalence.lowerCaseFlags();
            flags |= typed.startsWith(equivalence.typed(), at) ? 0 : CASE_FOLDED;
            at = end;
            wordAt++;
        }
        if (at < typed.length()) {
            return NO_MATCH;
        } else if (wordAt < word.length()) {
            return truncation != 0 && at >= truncation ? Value.ofInt(flags | TRUNCATED) : NO_MATCH;
        }
        return Value.ofInt(flags);
    }

    @Override
    public BitSet initialsFor(String typed) {
        if (typed.isEmpty() || typed.charAt(0) >= ASCII) {
            return WordMatcher.anyInitial();
        }
        BitSet initials = mapped.get(0, ASCII);
        initials.set(Character.toLowerCase(typed.charAt(0)));
        initials.set(Character.toUpperCase(typed.charAt(0)));
        return initials;
    }

    /** How many typed characters, from {@code at} on, stand for one character of a word; 0 if none do. */
    int lengthMatching(String typed, int at, char letter) {
        char first = typed.charAt(at);
        if (first == letter || (!caseSensitive && first < ASCII && foldAscii(first) == foldAscii(letter))) {
            return 1;
        }
        int end = (first | letter) < ASCII ? -1 : endOf(String.valueOf(letter), typed, at);
        Equivalence equivalence = end < 0 ? equivalenceOf(letter) : null;
        if (equivalence != null) {
            end = endOf(equivalence.typed(), typed, at);
        }
        return Math.max(0, end - at);
    }

    /** Where {@code expected} ends in the typed text, if it starts at {@code start}; else -1. */
    private int endOf(String expected, String typed, int start) {
        int at = start;
        int expectedAt = 0;
        while (expectedAt < expected.length()) {
            if (at == typed.length()) {
                return -1;
            }
            int lengths = typed.charAt(at) == expected.charAt(expectedAt)
                    ? 1 << 16 | 1
                    : foldedMatch(typed, at, expected, expectedAt);
            if (lengths == 0) {
                return -1;
            }
            at += lengths >> 16;
            expectedAt += lengths & 0xFFFF;
        }
        return at;
    }

    /**
     * The lengths of the shortest runs of two texts that differ only in case, as {@code left << 16 | right}, or 0. They
     * can be unequal: a sharp s folds to two letters.
     */
    private int foldedMatch(String left, int leftStart, String right, int rightStart) {
        char first = left.charAt(leftStart);
        char second = right.charAt(rightStart);
        if (caseSensitive) {
            return 0;
        } else if ((first | second) < ASCII) {
            return foldAscii(first) == foldAscii(second) ? 1 << 16 | 1 : 0;
        }
        String leftRun = fold(first);
        String rightRun = fold(second);
        int leftEnd = leftStart + 1;
        int rightEnd = rightStart + 1;
        while (!leftRun.equals(rightRun)) {
            if (rightRun.startsWith(leftRun) && leftEnd < left.length()) {
                leftRun = leftRun.concat(fold(left.charAt(leftEnd++)));
            } else if (leftRun.startsWith(rightRun) && rightEnd < right.length()) {
                rightRun = rightRun.concat(fold(right.charAt(rightEnd++)));
            } else {
                return 0;
            }
        }
        return (leftEnd - leftStart) << 16 | (rightEnd - rightStart);
    }

    private static char foldAscii(char letter) {
        return letter >= 'A' && letter <= 'Z' ? (char) (letter + ('a' - 'A')) : letter;
    }

    private static String fold(char letter) {
        return Cases.fold(String.valueOf(letter));
    }
}
