package tadpole.vm.runtime.intrinsics.regex;

import tadpole.vm.runtime.intrinsics.unicode.Cases;

/** Writes a replacement that was given as a string. */
final class ReplacementText {
    private final StringBuilder out;
    /** How many more lower-case letters are to be capitalized. */
    private int capitals;

    private ReplacementText(StringBuilder out, int capitals) {
        this.out = out;
        this.capitals = capitals;
    }

    /**
     * @param hasEscapes whether %1 to %9, %* and %% stand for a group, the match and a percent sign
     * @param followsCase whether the template's own letters take on the capitalization of the match
     */
    static void append(StringBuilder out, String template, Groups match, boolean hasEscapes, boolean followsCase) {
        if (!followsCase && (!hasEscapes || template.indexOf('%') < 0)) {
            out.append(template);
            return;
        }
        ReplacementText writer = new ReplacementText(out, followsCase ? capitalsFor(match.text(0)) : 0);
        for (int i = 0; i < template.length(); ) {
            char c = template.charAt(i++);
            if (hasEscapes && c == '%' && i < template.length()) {
                writer.appendEscape(template.charAt(i++), match);
            } else {
                writer.appendPlain(c);
            }
        }
    }

    private static int capitalsFor(String matched) {
        boolean hasUpper = false;
        boolean hasLower = false;
        for (int i = 0; i < matched.length(); i++) {
            hasUpper |= CharacterClass.UPPER.contains(matched.charAt(i));
            hasLower |= CharacterClass.LOWER.contains(matched.charAt(i));
        }
        if (!hasUpper) {
            return 0;
        }
        return hasLower ? 1 : Integer.MAX_VALUE;
    }

    private void appendEscape(char c, Groups match) {
        if (c == '*' || (c >= '1' && c <= '9')) {
            int group = c == '*' ? 0 : c - '0';
            if (match.has(group)) {
                out.append(match.text(group));
            }
        } else if (c == '%') {
            out.append('%');
        } else {
            out.append('%').append(c);
        }
    }

    private void appendPlain(char c) {
        if (capitals > 0 && CharacterClass.LOWER.contains(c)) {
            out.append(capitals == 1 ? Cases.title(String.valueOf(c)) : Cases.upper(String.valueOf(c)));
            capitals--;
        } else {
            out.append(c);
        }
    }
}
