package tadpole.vm.runtime.intrinsics.unicode;

import java.util.Locale;

/** Unicode's full case mappings, applied to each character without regard to its neighbours or to the locale. */
public final class Cases {
    private static final char CAPITAL_SIGMA = '\u03A3';
    private static final char SMALL_SIGMA = '\u03C3';
    private static final char CAPITAL_IOTA = '\u0399';
    private static final char IOTA_SUBSCRIPT = '\u0345';
    private static final char DOTLESS_I = '\u0131';

    private Cases() {}

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    public static String lower(String text) {
        // The JDK would give a sigma its final form at the end of a word.
        return text.replace(CAPITAL_SIGMA, SMALL_SIGMA).toLowerCase(Locale.ROOT);
    }

    /** Every character as it would be at the start of a word: a ligature keeps its later letters small. */
    public static String title(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            char single = Character.toTitleCase(letter);
            if (letter < 0x80 || single != letter || Character.isTitleCase(letter)) {
                result.append(single);
            } else {
                result.append(titleOfExpansion(upper(String.valueOf(letter))));
            }
        }
        return result.toString();
    }

    /** The first letter that has a case stays large, and a Greek iota goes back beneath its letter. */
    private static String titleOfExpansion(String capitals) {
        int split = Character.isUpperCase(capitals.charAt(0)) ? 1 : capitals.length();
        return capitals.substring(0, split) + lower(capitals.substring(split).replace(CAPITAL_IOTA, IOTA_SUBSCRIPT));
    }

    /** The form in which texts that differ only in case are equal. */
    public static String fold(String text) {
        String small = lower(text);
        StringBuilder result = new StringBuilder(small.length());
        for (int i = 0; i < small.length(); i++) {
            char letter = small.charAt(i);
            if (letter < 0x80 || letter == DOTLESS_I) {
                result.append(letter);
            } else {
                result.append(lower(upper(String.valueOf(letter))));
            }
        }
        return result.toString();
    }
}
