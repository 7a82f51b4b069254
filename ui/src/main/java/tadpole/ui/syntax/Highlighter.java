package tadpole.ui.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tadpole.ui.syntax.LineState.OpenString;

/** Tokenizes one line. Any text is accepted, and the tokens of a line always spell that line. */
final class Highlighter {
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\p{XDigit}+|\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\p{XDigit}{1,4}|x\\p{XDigit}{1,2}|[0-7]{1,3}|.)");
    private static final Pattern DIRECTIVE = Pattern.compile("#[ \\t]*(\\w*)");
    private static final Pattern FILE_NAME = Pattern.compile("[ \\t]*(?:<[^>\\n]*>|\"[^\"\\n]*\"|'[^'\\n]*')");
    private static final Pattern NEVER = Pattern.compile("[ \\t]+0[ \\t]*(?=$|/[/*])");
    private static final Pattern CONDITIONAL = Pattern.compile("[ \\t]*#[ \\t]*(if|el|endif)");

    private final String text;
    private final TokenKind[] kinds;
    private final Matcher matcher;

    private final Deque<OpenString> strings;

    private int position;
    private boolean atLineStart;
    private boolean inDirective;
    private boolean inComment;
    private boolean inLineComment;
    private int disabledDepth;
    private boolean awaitsPhrase;

    Highlighter(String text, LineState before) {
        this.text = text;
        kinds = new TokenKind[text.length()];
        matcher = NUMBER.matcher(text);
        strings = new ArrayDeque<>(before.strings());
        inDirective = before.inDirective();
        inComment = before.inComment();
        disabledDepth = before.disabledDepth();
        awaitsPhrase = before.awaitsPhrase();
        atLineStart = !inDirective && !inComment && strings.isEmpty();
    }

    /** Returns what is open at the end of the line. */
    LineState scan() {
        scanText();
        if (inDirective && !inComment && !text.endsWith("\\")) {
            // A stray quote, as in "#error don't", reaches no further than its directive.
            inDirective = false;
            awaitsPhrase = false;
            strings.clear();
        }
        return new LineState(List.copyOf(strings), inDirective, inComment, disabledDepth, awaitsPhrase);
    }

    /** For a text that is the beginning of a line: what would come next. */
    Context scanBeginning() {
        scanText();
        OpenString string = strings.peek();
        Context.Kind kind = Context.Kind.CODE;
        if (inComment || inLineComment || disabledDepth > 0) {
            kind = Context.Kind.COMMENT;
        } else if (string != null && !string.embedding()) {
            kind = string.regex() ? Context.Kind.REGEX : Context.Kind.STRING;
        }
        return new Context(kind, strings.size(), string == null ? ' ' : string.quote(), inDirective);
    }

    private void scanText() {
        if (disabledDepth > 0) {
            scanDisabledLine();
        } else if (inComment) {
            scanComment(0);
        } else if (awaitsPhrase) {
            scanPhrase();
        }
        while (position < text.length()) {
            OpenString string = strings.peek();
            if (string != null && !string.embedding()) {
                scanString(string);
            } else {
                scanCode(string);
            }
        }
    }

    private void scanComment(int from) {
        int close = text.indexOf("*/", from);
        inComment = close < 0;
        takeUntil(inComment ? text.length() : close + 2, TokenKind.COMMENT);
    }

    private void scanPhrase() {
        takeMatch(Keywords.EMBEDDING_PHRASE, TokenKind.EMBEDDING);
        awaitsPhrase = text.substring(position).isBlank()
                && (text.isBlank() || text.stripTrailing().endsWith("<<"));
    }

    private void replaceInnermost(boolean embedding, int parentheses) {
        strings.push(strings.pop().with(embedding, parentheses));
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
            inLineComment = true;
            takeUntil(text.length(), TokenKind.COMMENT);
        } else if (at("/*")) {
            scanComment(position + 2);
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
        if (at(">>") && enclosing.parentheses() <= 0) {
            replaceInnermost(false, 0);
            take(2, TokenKind.EMBEDDING);
            return;
        }
        if (next == '(' || next == ')') {
            replaceInnermost(true, enclosing.parentheses() + (next == '(' ? 1 : -1));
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
            takeUntil(text.length(), TokenKind.COMMENT);
            disabledDepth = 1;
        }
    }

    private void scanDisabledLine() {
        Matcher conditional = CONDITIONAL.matcher(text);
        if (conditional.lookingAt()) {
            String word = conditional.group(1);
            disabledDepth += word.equals("if") ? 1 : disabledDepth == 1 || word.equals("endif") ? -1 : 0;
        }
        if (disabledDepth > 0) {
            takeUntil(text.length(), TokenKind.COMMENT);
        }
    }

    private void openString(boolean regex) {
        if (regex) {
            take(1, TokenKind.STRING);
        }
        char quote = text.charAt(position);
        var string = new OpenString(quote, quotesAt(position, quote) >= 3, regex, false, 0);
        strings.push(string);
        take(string.tripled() ? 3 : 1, string.kind());
    }

    private void scanString(OpenString string) {
        char next = text.charAt(position);
        if (next == '\\') {
            scanEscape(string);
        } else if (next == string.quote()) {
            // A triple-quoted string ends at the last three quotes of a run.
            int run = string.tripled() ? quotesAt(position, next) : 1;
            take(run, string.kind());
            if (!string.tripled() || run >= 3) {
                strings.pop();
            }
        } else if (at("<<") && !string.regex()) {
            replaceInnermost(true, 0);
            take(2, TokenKind.EMBEDDING);
            scanPhrase();
        } else {
            take(1, string.kind());
        }
    }

    private void scanEscape(OpenString string) {
        // In a triple-quoted string, one backslash escapes a whole run of quotes.
        int quotes = string.tripled() ? quotesAt(position + 1, string.quote()) : 0;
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

    private void takeUntil(int end, TokenKind kind) {
        Arrays.fill(kinds, position, end, kind);
        position = end;
    }

    /** Valid after {@link #scan}. */
    List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= text.length(); i++) {
            if (i == text.length() || kinds[i] != kinds[start]) {
                tokens.add(new Token(kinds[start], text.substring(start, i)));
                start = i;
            }
        }
        return List.copyOf(tokens);
    }
}
