package tadpole.vm.language.index;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into its written pieces. Unlike the compiler's lexer it keeps comments, directives and the lines that
 * {@code #if} leaves out, and it takes a text that stops anywhere, as the text before the caret does.
 */
public final class Skim {
    /** A string's own text is no piece: it lies between a quote or an embedding and the next. */
    public enum Kind {
        NAME,
        NUMBER,
        /** One character of punctuation. */
        SIGN,
        COMMENT,
        OPEN_QUOTE,
        CLOSE_QUOTE,
        OPEN_EMBEDDING,
        CLOSE_EMBEDDING,
        /** The {@code #} that begins a directive. */
        HASH
    }

    /** One piece. Its {@code directive} is the offset of the directive that it is part of, or -1. */
    public record Piece(Kind kind, int start, String text, int directive) {
        public int end() {
            return start + text.length();
        }

        public boolean is(String written) {
            return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(written);
        }

        public boolean isName() {
            return kind == Kind.NAME;
        }

        public boolean inDirective() {
            return directive >= 0;
        }
    }

    /** A string that is open, and the parentheses that are open in its current embedding. */
    private static final class OpenString {
        final String quote;
        boolean inEmbedding;
        int parentheses;

        OpenString(String quote) {
            this.quote = quote;
        }
    }

    private static final Pattern END_OF_CODE = Pattern.compile("\\n[ \\t]*[;}][ \\t]*\\n");

    private final String text;
    private final List<Piece> pieces = new ArrayList<>();
    private final Deque<OpenString> strings = new ArrayDeque<>();
    private int at;
    private int directive = -1;
    private boolean atLineStart = true;

    private Skim(String text) {
        this.text = text;
    }

    public static List<Piece> of(String text) {
        var skim = new Skim(text);
        while (skim.at < text.length()) {
            OpenString open = skim.strings.peek();
            if (open != null && !open.inEmbedding) {
                skim.inString(open);
            } else {
                skim.inCode(open);
            }
        }
        return Collections.unmodifiableList(skim.pieces);
    }

    public static boolean isNamePart(char c) {
        return c == '_' || Character.isLetter(c) || (c >= '0' && c <= '9');
    }

    private void inCode(@Nullable OpenString around) {
        char c = text.charAt(at);
        if (c == '\n') {
            endLine();
        } else if (text.startsWith("\\\n", at)) {
            at += 2;
        } else if (Character.isWhitespace(c) || c == '\uFEFF') {
            at++;
        } else if (text.startsWith("//", at)) {
            add(Kind.COMMENT, endOf("\n", 0));
        } else if (text.startsWith("/*", at)) {
            add(Kind.COMMENT, endOf("*/", 2));
        } else {
            token(c, around);
            atLineStart = false;
        }
    }

    private void endLine() {
        if (directive >= 0) {
            directive = -1;
            strings.clear();
        }
        atLineStart = true;
        at++;
    }

    private int endOf(String closing, int included) {
        int found = text.indexOf(closing, at + 2);
        return found < 0 ? text.length() : found + included;
    }

    private void token(char c, @Nullable OpenString around) {
        boolean isRegex = c == 'R' && (text.startsWith("'", at + 1) || text.startsWith("\"", at + 1));
        if (c == '#' && atLineStart && around == null) {
            directive = at;
            add(Kind.HASH, at + 1);
        } else if (isRegex) {
            at++;
        } else if (c == '"' || c == '\'') {
            String triple = String.valueOf(c).repeat(3);
            String quote = text.startsWith(triple, at) ? triple : String.valueOf(c);
            strings.push(new OpenString(quote));
            add(Kind.OPEN_QUOTE, at + quote.length());
        } else if (isNamePart(c)) {
            int end = at;
            while (end < text.length() && isNamePart(text.charAt(end))) {
                end++;
            }
            add(Character.isDigit(c) ? Kind.NUMBER : Kind.NAME, end);
        } else if (around != null && around.parentheses <= 0 && text.startsWith(">>", at)) {
            around.inEmbedding = false;
            add(Kind.CLOSE_EMBEDDING, at + 2);
        } else if (around != null && c == ';' && text.startsWith("\n", at - 1)) {
            abandonStrings();
        } else {
            if (around != null) {
                around.parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
            }
            add(Kind.SIGN, at + 1);
        }
    }

    private void inString(OpenString open) {
        char c = text.charAt(at);
        if (c == '\\') {
            at += 2;
        } else if (text.startsWith(open.quote, at)) {
            // In triple quotes, the last three of a run are the ones that close.
            while (open.quote.length() > 1 && text.startsWith(open.quote, at + 1)) {
                at++;
            }
            strings.pop();
            add(Kind.CLOSE_QUOTE, at + open.quote.length());
        } else if (text.startsWith("<<", at)) {
            open.inEmbedding = true;
            open.parentheses = 0;
            add(Kind.OPEN_EMBEDDING, at + 2);
        } else if (c == '\n' && (directive >= 0 || (open.quote.length() == 1 && atEndOfCode()))) {
            abandonStrings();
        } else {
            at++;
        }
    }

    /** As in the compiler, a line with nothing but {@code ;} or a closing brace shows that a string was left open. */
    private boolean atEndOfCode() {
        return END_OF_CODE.matcher(text).region(at, text.length()).lookingAt();
    }

    private void abandonStrings() {
        while (!strings.isEmpty()) {
            if (strings.pop().inEmbedding) {
                add(Kind.CLOSE_EMBEDDING, at);
            }
            add(Kind.CLOSE_QUOTE, at);
        }
    }

    private void add(Kind kind, int end) {
        pieces.add(new Piece(kind, at, text.substring(at, end), directive));
        at = end;
    }
}
