package tadpole.vm.runtime.intrinsics.unicode;

import org.jspecify.annotations.Nullable;

/** Unicode case folding one character at a time, allocating only for the few characters that expand. */
public final class CaseFolding {
    /** No character folds to more characters than this. */
    public static final int LONGEST_EXPANSION = 3;

    private static final char DOTTED_CAPITAL_I = '\u0130';
    private static final char DOTLESS_SMALL_I = '\u0131';

    private CaseFolding() {}

    public static char simple(char c) {
        if (c < 128) {
            return c >= 'A' && c <= 'Z' ? (char) (c + 'a' - 'A') : c;
        }
        return c == DOTTED_CAPITAL_I || c == DOTLESS_SMALL_I ? c : Character.toLowerCase(Character.toUpperCase(c));
    }

    /** The folding of a character, such as the sharp S, that becomes several. Null for any other. */
    public static @Nullable String expansion(char c) {
        if (c < 0xDF || !mayExpand(c)) {
            return null;
        }
        String folded = Cases.fold(String.valueOf(c));
        return folded.length() > 1 ? folded : null;
    }

    /** Where the stretch of the subject that starts at {@code start} and folds to {@code folded} ends, or -1. */
    public static int endOfMatch(String folded, String subject, int start, int limit) {
        int position = start;
        for (int matched = 0; matched < folded.length(); position++) {
            if (position >= limit) {
                return -1;
            }
            char c = subject.charAt(position);
            String expansion = expansion(c);
            if (expansion == null ? simple(c) != folded.charAt(matched) : !folded.startsWith(expansion, matched)) {
                return -1;
            }
            matched += expansion == null ? 1 : expansion.length();
        }
        return position;
    }

    private static boolean mayExpand(char c) {
        return "\u00df\u0130\u0149\u01f0\u0390\u03b0\u0587".indexOf(c) >= 0
                || (c >= 0x1E96 && c <= 0x1E9E)
                || (c >= 0x1F50 && c <= 0x1FFC)
                || (c >= 0xFB00 && c <= 0xFB17);
    }
}
