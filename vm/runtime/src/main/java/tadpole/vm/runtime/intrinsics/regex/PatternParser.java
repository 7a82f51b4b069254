package tadpole.vm.runtime.intrinsics.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Parses a pattern. TADS rejects none: an operator that is out of place is an ordinary character, a stray closing
 * parenthesis is skipped, and the end of the pattern closes whatever is open.
 */
final class PatternParser {
    /** Bounds the recursion of the parser, the linker and assertions. A deeper pattern matches nothing. */
    private static final int DEEPEST_NESTING = 200;

    private final String pattern;
    private int position;
    private int depth;
    private boolean tooDeep;
    private int groupCount;
    private boolean ignoresCase;
    private boolean prefersShortest;
    private boolean prefersFirstEnd;

    /** A pattern with its flags, which apply to all of it wherever they stand. */
    record Parsed(
            Syntax syntax, int groupCount, boolean ignoresCase, boolean prefersShortest, boolean prefersFirstEnd) {}

    private PatternParser(String pattern, boolean ignoresCase) {
        this.pattern = pattern;
        this.ignoresCase = ignoresCase;
    }

    /** A case flag in the pattern overrides {@code ignoresCase}. */
    static Parsed parse(String pattern, boolean ignoresCase) {
        PatternParser parser = new PatternParser(pattern, ignoresCase);
        Syntax syntax = parser.alternatives(true);
        return new Parsed(
                parser.tooDeep ? Syntax.OneOf.NONE : syntax,
                Math.min(parser.groupCount, Groups.HIGHEST),
                parser.ignoresCase,
                parser.prefersShortest,
                parser.prefersFirstEnd);
    }

    /** An empty alternative is left out, so {@code (a|)} needs its "a", and {@code ()} never matches. */
    private Syntax alternatives(boolean matchesIfEmpty) {
        List<Syntax> choices = new ArrayList<>();
        do {
            List<Syntax> parts = sequence();
            if (!parts.isEmpty()) {
                choices.add(parts.size() == 1 ? parts.get(0) : new Syntax.Sequence(parts));
            }
        } while (accept("|"));
        if (choices.isEmpty()) {
            return matchesIfEmpty ? new Syntax.Sequence(List.of()) : Syntax.OneOf.NONE;
        }
        return choices.size() == 1 ? choices.get(0) : new Syntax.Alternatives(choices);
    }

    private List<Syntax> sequence() {
        List<Syntax> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (position < pattern.length() && !isAtOneOf(depth == 0 ? "|" : "|)")) {
            Syntax part = atom(parts.isEmpty() && text.isEmpty());
            if (part == null) {
                continue;
            } else if (!(part instanceof Anchor)) {
                part = repetitionOf(part);
            }
            if (part instanceof Syntax.Literal literal) {
                text.append(literal.text());
            } else {
                moveText(text, parts);
                parts.add(part);
            }
        }
        moveText(text, parts);
        return parts;
    }

    private static void moveText(StringBuilder text, List<Syntax> parts) {
        if (!text.isEmpty()) {
            parts.add(new Syntax.Literal(text.toString()));
            text.setLength(0);
        }
    }

    /** Null for something that matches nothing itself, such as a flag. */
    private @Nullable Syntax atom(boolean isFirst) {
        char c = pattern.charAt(position++);
        return switch (c) {
            case '^' -> isFirst ? Anchor.START : literal(c);
            case '$' -> position == pattern.length() || isAtOneOf("|)") ? Anchor.END : literal(c);
            case '.' -> Syntax.OneOf.ANY;
            case '(' -> parenthesized();
            case ')' -> null;
            case '[' -> skipOver(BracketSyntax.square(pattern, position));
            case '<' -> angleBracketed();
            case '%' -> position < pattern.length() ? escape(pattern.charAt(position++)) : null;
            default -> literal(c);
        };
    }

    private Syntax parenthesized() {
        if (depth == DEEPEST_NESTING) {
            tooDeep = true;
            position = pattern.length();
            return Syntax.OneOf.NONE;
        }
        boolean behind = accept("?<=") || accept("?<!");
        if (behind || accept("?=") || accept("?!")) {
            boolean negated = pattern.charAt(position - 1) == '!';
            return new Syntax.Assertion(nested(true), behind, negated);
        } else if (accept("?:")) {
            return nested(false);
        }
        int number = ++groupCount;
        Syntax body = nested(false);
        return number <= Groups.HIGHEST ? new Syntax.Group(number, body) : body;
    }

    private Syntax nested(boolean matchesIfEmpty) {
        depth++;
        Syntax body = alternatives(matchesIfEmpty);
        depth--;
        accept(")");
        // Unlike a bare anchor, one in parentheses can be repeated.
        return body instanceof Anchor ? new Syntax.Sequence(List.of(body)) : body;
    }

    private @Nullable Syntax angleBracketed() {
        int close = pattern.indexOf('>', position);
        if (close >= 0 && setFlag(pattern.substring(position, close))) {
            position = close + 1;
            return null;
        }
        BracketSyntax.Parsed set = BracketSyntax.angle(pattern, position);
        return set == null ? literal('<') : skipOver(set);
    }

    private boolean setFlag(String name) {
        switch (name.toLowerCase(Locale.ROOT)) {
            case "case" -> ignoresCase = false;
            case "nocase" -> ignoresCase = true;
            case "max" -> prefersShortest = false;
            case "min" -> prefersShortest = true;
            case "firstbegin", "fb" -> prefersFirstEnd = false;
            case "firstend", "fe" -> prefersFirstEnd = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    private static Syntax escape(char c) {
        return switch (c) {
            case '<' -> Anchor.WORD_START;
            case '>' -> Anchor.WORD_END;
            case 'b' -> Anchor.WORD_BOUNDARY;
            case 'B' -> Anchor.NO_WORD_BOUNDARY;
            case 'd', 'D' -> new Syntax.OneOf("", List.of(CharacterClass.DIGIT), c == 'D');
            case 's', 'S' -> new Syntax.OneOf("", List.of(CharacterClass.SPACE), c == 'S');
            case 'v', 'V' -> new Syntax.OneOf("", List.of(CharacterClass.VSPACE), c == 'V');
            case 'w', 'W' -> new Syntax.OneOf("", List.of(CharacterClass.ALPHANUM), c == 'W');
            default -> c >= '1' && c <= '9' ? new Syntax.BackReference(c - '0') : literal(c);
        };
    }

    private Syntax repetitionOf(Syntax body) {
        int least = 0;
        int most = Reach.UNBOUNDED;
        if (accept("+")) {
            least = 1;
        } else if (accept("?")) {
            most = 1;
        } else if (accept("{")) {
            int count = count();
            least = Math.max(count, 0);
            count = accept(",") ? count() : count;
            most = count < 0 ? Reach.UNBOUNDED : Math.max(least, count);
            skipToClosingBrace();
            accept("}");
        } else if (!accept("*")) {
            return body;
        }
        boolean lazy = accept("?");
        // Further operators have no effect, though a second interval leaves its closing brace as text.
        while (isAtOneOf("*+?")) {
            position++;
        }
        if (accept("{")) {
            skipToClosingBrace();
        }
        return new Syntax.Repetition(body, least, most, lazy);
    }

    private void skipToClosingBrace() {
        int close = pattern.indexOf('}', position);
        position = close < 0 ? pattern.length() : close;
    }

    /** A number in an interval, or -1 if there is none. */
    private int count() {
        long count = -1;
        while (isAtOneOf("0123456789")) {
            count = Math.min(Math.max(count, 0) * 10 + pattern.charAt(position++) - '0', Reach.UNBOUNDED);
        }
        return (int) count;
    }

    private Syntax skipOver(BracketSyntax.Parsed brackets) {
        position = brackets.end();
        return brackets.set();
    }

    private static Syntax literal(char c) {
        return new Syntax.Literal(String.valueOf(c));
    }

    private boolean isAtOneOf(String characters) {
        return position < pattern.length() && characters.indexOf(pattern.charAt(position)) >= 0;
    }

    private boolean accept(String text) {
        boolean found = pattern.startsWith(text, position);
        if (found) {
            position += text.length();
        }
        return found;
    }
}
