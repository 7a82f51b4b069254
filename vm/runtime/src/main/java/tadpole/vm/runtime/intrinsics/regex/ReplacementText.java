package tadpole.vm.runtime.intrinsics.regex;

import tadpole.vm.runtime.core.data.TextFlow;
import tadpole.vm.runtime.intrinsics.unicode.Cases;

/** Writes a replacement that was given as a string. */
final class ReplacementText {
    private final TextFlow flow;
    private final StringBuilder out;
    /** How many more lower-case letters are to be capitalized. */
    private int capitals;

    private ReplacementText(TextFlow flow, StringBuilder out, int capitals) {
        this.flow = flow;
        this.out = out;
        this.capitals = capitals;
    }

    /**
     * @param hasEscapes whether %1 to %9, %* and %% stand for a group, the match and a percent sign
     * @param followsCase whether the template's own letters take on the capitalization of the match
     */
    static void append(
            TextFlow flow, StringBuilder out, String template, Groups match, boolean hasEscapes, boolean followsCase) {
        if (!followsCase && (!hasEscapes || template.indexOf('%') < 0)) {
            flow.append(out, template);
            return;
        }
        ReplacementText writer = new ReplacementText(flow, out, followsCase ? capitalsFor(match.text(flow, 0)) : 0);
        for (int i = 0; i < template.length(); ) {
            char c = template.charAt(i++);
            if (hasEscapes && c == '%' && i < template.length()) {
                writer.appendEscape(template.charAt(i++), match);
            } else {
                writer.appendPlain(template, i - 1);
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
                flow.append(out, match.text(flow, group));
            }
        } else if (c == '%') {
            out.append('%');
        } else {
            out.append('%').append(c);
        }
    }

    private void appendPlain(String template, int offset) {
        char c = template.charAt(offset);
        if (capitals > 0 && CharacterClass.LOWER.contains(c)) {
            String capital = capitals == 1 ? Cases.title(String.valueOf(c)) : Cases.upper(String.valueOf(c));
            flow.appendFor(out, capital, template, offset);
            capitals--;
        } else {
            flow.append(out, template, offset, offset + 1);
        }
    }
}
