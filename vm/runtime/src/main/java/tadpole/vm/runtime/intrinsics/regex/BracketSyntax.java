package tadpole.vm.runtime.intrinsics.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the character sets that are written in square and angle brackets. */
final class BracketSyntax {
    private BracketSyntax() {}

    /** A set, and the position after its closing bracket. */
    record Parsed(Syntax.OneOf set, int end) {}

    /** {@code start} is just after the opening bracket. The end of the pattern also closes the set. */
    static Parsed square(String pattern, int start) {
        boolean negated = pattern.startsWith("^", start);
        int position = negated ? start + 1 : start;
        StringBuilder ranges = new StringBuilder();
        if (pattern.startsWith("]", position)) {
            ranges.append("]]");
            position++;
        }
        if (pattern.startsWith("-", position)) {
            ranges.append("--");
            position++;
        }
        while (position < pattern.length() && pattern.charAt(position) != ']') {
            char first = pattern.charAt(position++);
            if (!pattern.startsWith("-", position)) {
                ranges.append(first).append(first);
            } else if (++position < pattern.length()) {
                char last = pattern.charAt(position++);
                ranges.append((char) Math.min(first, last)).append((char) Math.max(first, last));
            }
        }
        Syntax.OneOf set = new Syntax.OneOf(ranges.toString(), List.of(), negated);
        return new Parsed(set, Math.min(position + 1, pattern.length()));
    }

    /** {@code start} is just after the opening bracket. Null if no set follows: the bracket is then ordinary text. */
    static @Nullable Parsed angle(String pattern, int start) {
        int close = pattern.indexOf('>', start);
        if (close < 0) {
            return null;
        }
        boolean negated = pattern.startsWith("^", start);
        StringBuilder ranges = new StringBuilder();
        List<CharacterClass> classes = new ArrayList<>();
        for (int position = negated ? start + 1 : start; position <= close; ) {
            int bar = pattern.indexOf('|', position);
            int end = bar >= 0 && bar < close ? bar : close;
            if (!addMember(pattern.substring(position, end), ranges, classes)) {
                return null;
            }
            position = end + 1;
        }
        return new Parsed(new Syntax.OneOf(ranges.toString(), classes, negated), close + 1);
    }

    private static boolean addMember(String member, StringBuilder ranges, List<CharacterClass> classes) {
        if (member.length() == 1 || (member.length() == 3 && member.charAt(1) == '-')) {
            ranges.append(member.charAt(0)).append(member.charAt(member.length() - 1));
            return true;
        }
        int character = namedCharacter(member);
        if (character >= 0) {
            ranges.append((char) character).append((char) character);
            return true;
        }
        CharacterClass named = CharacterClass.named(member);
        if (named != null) {
            classes.add(named);
        }
        return named != null;
    }

    private static int namedCharacter(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "lparen" -> '(';
            case "rparen" -> ')';
            case "lsquare" -> '[';
            case "rsquare" -> ']';
            case "lbrace" -> '{';
            case "rbrace" -> '}';
            case "langle" -> '<';
            case "rangle" -> '>';
            case "vbar" -> '|';
            case "caret" -> '^';
            case "period", "dot" -> '.';
            case "squote" -> '\'';
            case "dquote" -> '"';
            case "star" -> '*';
            case "plus" -> '+';
            case "percent" -> '%';
            case "question" -> '?';
            case "dollar" -> '$';
            case "backslash" -> '\\';
            case "return" -> '\r';
            case "linefeed" -> '\n';
            case "tab" -> '\t';
            case "nul", "null" -> 0;
            default -> -1;
        };
    }
}
