package tadpole.ui.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tokenizes a whole file in one pass. Any text is accepted, and the tokens of a line always spell that line. */
public final class Highlighter {
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\p{XDigit}+|\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:u\\p{XDigit}{1,4}|x\\p{XDigit}{1,2}|[0-7]{1,3}|.|\\n)");
    private static final Pattern DIRECTIVE = Pattern.compile("#[ \\t]*(\\w*)");
    private static final Pattern FILE_NAME = Pattern.compile("[ \\t]*(?:<[^>\\n]*>|\"[^\"\\n]*\"|'[^'\\n]*')");
    private static final Pattern NEVER = Pattern.compile("[ \\t]+0[ \\t]*(?=$|/[/*])", Pattern.MULTILINE);
    private static final Pattern CONDITIONAL = Pattern.compile("^[ \\t]*#[ \\t]*(if|el|endif)", Pattern.MULTILINE);

    private final String text;
    private final TokenKind[] kinds;
    private final Matcher matcher;

    /** The strings that are open, innermost first. Each but the first is interrupted by an embedded expression. */
    private final Deque<OpenString> strings = new ArrayDeque<>();

    private int position;
    private boolean atLineStart = true;
    private boolean inDirective;

    private static final class OpenString {
        final char quote;
        final boolean tripled;
        final boolean regex;
        boolean embedding;
        int parentheses;

        OpenString(char quote, boolean tripled, boolean regex) {
            this.quote = quote;
            this.tripled = tripled;
            this.regex = regex;
        }

        TokenKind kind() {
            return quote == '"' && !regex ? TokenKind.DISPLAY_STRING : TokenKind.STRING;
        }
    }

    private Highlighter(String text) {
        this.text = text;
        kinds = new TokenKind[text.length()];
        matcher = NUMBER.matcher(text);
    }

    /** The tokens of each line of {@code text}, whose lines end in {@code \n}. */
    public static List<List<Token>> tokenize(String text) {
        var highlighter = new Highlighter(text);
        highlighter.scan();
        return highlighter.lines();
    }

    private void scan() {
        while (position < text.length()) {
            OpenString string = strings.peek();
            if (text.charAt(position) == '\n') {
                endLine();
            } else if (string != null && !string.embedding) {
                scanString(string);
            } else {
                scanCode(string);
            }
        }
    }

    private void endLine() {
        if (inDirective && text.charAt(position - 1) != '\\') {
            // A stray quote, as in "#error don't", reaches no further than its directive.
            inDirective = false;
            strings.clear();
        }
        atLineStart = !inDirective && strings.isEmpty();
        take(1, TokenKind.PLAIN);
    }

    private void scanCode(@Nullable OpenString enclosing) {
        char next = text.charAt(position);
        if (Character.isWhitespace(next)) {
            take(1, TokenKind.PLAIN);
            return;
        }
        boolean first = atLineStart;
        atLineStart = false;
        if (next == '#' && first) {
            scanDirective();
        } else if (at("//")) {
            takeUntil(text.indexOf('\n', position), TokenKind.COMMENT);
        } else if (at("/*")) {
            int close = text.indexOf("*/", position + 2);
            takeUntil(close < 0 ? close : close + 2, TokenKind.COMMENT);
        } else if (next == '"' || next == '\'' || at("R'") || at("R\"")) {
            openString(next == 'R');
        } else if (Character.isLetter(next) || next == '_') {
            scanWord();
        } else if (next >= '0' && next <= '9') {
            takeMatch(NUMBER, TokenKind.NUMBER);
        } else if (enclosing != null) {
            scanEmbeddedPunctuation(enclosing, next);
        } else {
            take(1, TokenKind.PLAIN);
        }
    }

    private void scanWord() {
        int end = position;
        while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        takeUntil(end, Keywords.isReserved(text.substring(position, end)) ? TokenKind.KEYWORD : TokenKind.PLAIN);
    }

    private void scanEmbeddedPunctuation(OpenString enclosing, char next) {
        // Within parentheses, >> is the shift operator.
        if (at(">>") && enclosing.parentheses <= 0) {
            enclosing.embedding = false;
            take(2, TokenKind.EMBEDDING);
            return;
        }
        if (next == '(') {
            enclosing.parentheses++;
        } else if (next == ')') {
            enclosing.parentheses--;
        }
        take(1, TokenKind.PLAIN);
    }

    private void scanDirective() {
        takeMatch(DIRECTIVE, TokenKind.DIRECTIVE);
        String name = matcher.group(1);
        inDirective = true;
        if (name.equals("include") || name.equals("charset")) {
            takeMatch(FILE_NAME, TokenKind.STRING);
        } else if (name.equals("if") && takeMatch(NEVER, TokenKind.DIRECTIVE)) {
            takeUntil(endOfDisabledBlock(), TokenKind.COMMENT);
            inDirective = false;
            atLineStart = true;
        }
    }

    private int endOfDisabledBlock() {
        Matcher conditional = CONDITIONAL.matcher(text).region(position, text.length());
        int depth = 0;
        while (conditional.find()) {
            String word = conditional.group(1);
            if (word.equals("if")) {
                depth++;
            } else if (depth == 0) {
                return conditional.start();
            } else if (word.equals("endif")) {
                depth--;
            }
        }
        return text.length();
    }

    private void openString(boolean regex) {
        if (regex) {
            take(1, TokenKind.STRING);
        }
        char quote = text.charAt(position);
        var string = new OpenString(quote, quotesAt(position, quote) >= 3, regex);
        strings.push(string);
        take(string.tripled ? 3 : 1, string.kind());
    }

    private void scanString(OpenString string) {
        char next = text.charAt(position);
        if (next == '\\') {
            scanEscape(string);
        } else if (next == string.quote) {
            // A triple-quoted string ends at the last three quotes of a run.
            int run = string.tripled ? quotesAt(position, next) : 1;
            take(run, string.kind());
            if (!string.tripled || run >= 3) {
                strings.pop();
            }
        } else if (at("<<") && !string.regex) {
            string.embedding = true;
            string.parentheses = 0;
            take(2, TokenKind.EMBEDDING);
            takeMatch(Keywords.EMBEDDING_PHRASE, TokenKind.EMBEDDING);
        } else {
            take(1, string.kind());
        }
    }

    private void scanEscape(OpenString string) {
        // In a triple-quoted string, one backslash escapes a whole run of quotes.
        int quotes = string.tripled ? quotesAt(position + 1, string.quote) : 0;
        if (quotes > 0 || !takeMatch(ESCAPE, TokenKind.ESCAPE)) {
            take(1 + quotes, TokenKind.ESCAPE);
        }
    }

    private int quotesAt(int start, char quote) {
        int end = start;
        while (end < text.length() && text.charAt(end) == quote) {
            end++;
        }
        return end - start;
    }

    private boolean at(String expected) {
        return text.startsWith(expected, position);
    }

    private boolean takeMatch(Pattern pattern, TokenKind kind) {
        boolean found =
                matcher.usePattern(pattern).region(position, text.length()).lookingAt();
        if (found) {
            takeUntil(matcher.end(), kind);
        }
        return found;
    }

    private void take(int length, TokenKind kind) {
        takeUntil(position + length, kind);
    }

    /** A negative {@code end}, from a search that failed, means the end of the file. */
    private void takeUntil(int end, TokenKind kind) {
        int limit = end < 0 ? text.length() : end;
        Arrays.fill(kinds, position, limit, kind);
        position = limit;
    }

    private List<List<Token>> lines() {
        List<List<Token>> lines = new ArrayList<>();
        List<Token> line = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean lineEnd = i == text.length() || text.charAt(i) == '\n';
            if (i > start && (lineEnd || kinds[i] != kinds[start])) {
                line.add(new Token(kinds[start], text.substring(start, i)));
                start = i;
            }
            if (lineEnd) {
                lines.add(List.copyOf(line));
                line.clear();
                start = i + 1;
            }
        }
        return lines;
    }
}
