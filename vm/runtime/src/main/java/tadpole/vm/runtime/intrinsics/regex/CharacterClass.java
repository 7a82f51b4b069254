package tadpole.vm.runtime.intrinsics.regex;

import org.jspecify.annotations.Nullable;

/** The classes that a pattern can name in angle brackets. */
enum CharacterClass {
    ALPHA,
    UPPER,
    LOWER,
    DIGIT,
    ALPHANUM,
    SPACE,
    VSPACE,
    PUNCT,
    NEWLINE;

    private static final int PUNCTUATION_TYPES = 1 << Character.CONNECTOR_PUNCTUATION
            | 1 << Character.DASH_PUNCTUATION
            | 1 << Character.START_PUNCTUATION
            | 1 << Character.END_PUNCTUATION
            | 1 << Character.INITIAL_QUOTE_PUNCTUATION
            | 1 << Character.FINAL_QUOTE_PUNCTUATION
            | 1 << Character.OTHER_PUNCTUATION;

    static @Nullable CharacterClass named(String name) {
        for (CharacterClass candidate : values()) {
            if (candidate.name().equalsIgnoreCase(name)) {
                return candidate;
            }
        }
        return null;
    }

    static boolean isWordCharacter(char c) {
        return isAlphabetic(c) || Character.isDigit(c);
    }

    boolean contains(char c) {
        return switch (this) {
            case ALPHA -> isAlphabetic(c);
            case UPPER -> Character.getType(c) == Character.UPPERCASE_LETTER || Character.isTitleCase(c);
            case LOWER -> Character.getType(c) == Character.LOWERCASE_LETTER;
            case DIGIT -> Character.isDigit(c);
            case ALPHANUM -> isWordCharacter(c);
            case SPACE -> "\t\f\u001f\u180e".indexOf(c) >= 0 || Character.getType(c) == Character.SPACE_SEPARATOR;
            case VSPACE -> NEWLINE.contains(c) || (c >= 0x1C && c <= 0x1E) || c == 0x85;
            case PUNCT -> (PUNCTUATION_TYPES >> Character.getType(c) & 1) != 0;
            case NEWLINE -> c == '\n' || c == 0x0B || c == '\r' || c == 0x2028 || c == 0x2029;
        };
    }

    private static boolean isAlphabetic(char c) {
        return Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER;
    }
}
