package tadpole.vm.compiler.preprocess;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/**
 * Reads strings and the embeddings in them.
 *
 * <p>Strings may span lines, so a missing quote shows only later: at the end of the file or, as t3make has it, at a
 * line with nothing but {@code ;} or a closing brace. By then each opening quote may have been taken for a closing one,
 * so the blame goes to the first string that looked wrong, and lexing resumes from there.
 */
final class StringLexer {
    static final int MAX_NESTING = 100;

    /** Each recovery may have scanned the rest of the file, so their number is bounded. */
    private static final int MAX_RECOVERIES = 50;

    private enum Ending {
        QUOTE,
        EMBEDDING,
        UNCLOSED
    }

    /** Where an outermost string starts, in the text and among the pieces. */
    private record Start(Cursor.Mark mark, int pieceCount, String space) {}

    private final Lexer lexer;
    private final Cursor cursor;
    private final List<Piece> pieces;
    private final NewlineSpacing spacing;
    private final StringBuilder raw = new StringBuilder();
    private @Nullable Flaw embeddingFlaw;
    private @Nullable Start suspect;
    private int suspectEnd;
    private int recoveries;

    StringLexer(Lexer lexer, Cursor cursor, List<Piece> pieces, NewlineSpacing spacing) {
        this.lexer = lexer;
        this.cursor = cursor;
        this.pieces = pieces;
        this.spacing = spacing;
    }

    static boolean startsAt(Cursor cursor) {
        char first = cursor.peek(0);
        return isQuote(first) || (first == 'R' && isQuote(cursor.peek(1)));
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    /** Called where the text is plainly code, which shows that the quotes so far were in step. */
    void trustPrecedingStrings() {
        suspect = null;
    }

    void readOutermost(String space) {
        Start start = new Start(cursor.mark(), pieces.size(), space);
        embeddingFlaw = null;
        if (!read(space, 0)) {
            recover(start);
        } else if (suspect == null && cursor.line() > start.mark().line() && !canFollowString(cursor.peek(0))) {
            suspect = start;
            suspectEnd = cursor.position;
        }
    }

    private static boolean canFollowString(char c) {
        return !Cursor.isNamePart(c) && c != '\\' && c != '<' && c != '{';
    }

    private boolean read(String space, int depth) {
        boolean regex = cursor.peek(0) == 'R';
        Cursor.Mark from = cursor.mark();
        String quote = openQuote();
        for (boolean first = true; ; first = false) {
            Ending ending = scan(quote, !regex);
            if (ending == Ending.UNCLOSED) {
                return false;
            }
            boolean continues = ending == Ending.EMBEDDING;
            SourceRange opening = continues ? cursor.range(2) : null;
            cursor.position += continues ? 2 : quote.length();
            TokenKind kind = regex ? TokenKind.REGEX : kindOf(quote, !first, continues);
            add(kind, from, raw.toString(), quote, first ? space : "");
            if (opening == null) {
                return true;
            } else if (depth == MAX_NESTING) {
                embeddingFlaw = new Flaw(opening, "embeddings are nested more than " + MAX_NESTING + " deep");
                return false;
            } else if (!readEmbedding(depth)) {
                if (embeddingFlaw == null) {
                    embeddingFlaw = new Flaw(
                            opening,
                            "this '<<' has no matching '>>'; check its brackets, or write '\\<<' for plain text");
                }
                return false;
            }
            from = cursor.mark();
            cursor.position += 2;
        }
    }

    /** The kind of a string or part of one that comes after an embedding, before one, both or neither. */
    static TokenKind kindOf(String quote, boolean afterEmbedding, boolean beforeEmbedding) {
        boolean single = quote.charAt(0) == '\'';
        if (afterEmbedding && beforeEmbedding) {
            return single ? TokenKind.SINGLE_STRING_MIDDLE : TokenKind.DOUBLE_STRING_MIDDLE;
        } else if (afterEmbedding) {
            return single ? TokenKind.SINGLE_STRING_END : TokenKind.DOUBLE_STRING_END;
        } else if (beforeEmbedding) {
            return single ? TokenKind.SINGLE_STRING_START : TokenKind.DOUBLE_STRING_START;
        }
        return single ? TokenKind.SINGLE_STRING : TokenKind.DOUBLE_STRING;
    }

    private String openQuote() {
        cursor.position += cursor.peek(0) == 'R' ? 1 : 0;
        char mark = cursor.peek(0);
        boolean triple = cursor.peek(1) == mark && cursor.peek(2) == mark;
        String quote = mark == '"' ? (triple ? "\"\"\"" : "\"") : (triple ? "'''" : "'");
        cursor.position += quote.length();
        return quote;
    }

    private void add(TokenKind kind, Cursor.Mark from, String body, String quote, String space) {
        Token token = new Token(kind, Escapes.decode(body), cursor.rangeSince(from));
        pieces.add(new Lexeme(Lexeme.Role.OTHER, token, body, quote, space));
    }

    /** Gathers text in {@link #raw}, and stops at what ends it. */
    private Ending scan(String quote, boolean embeddings) {
        char[] chars = cursor.chars;
        char mark = quote.charAt(0);
        boolean triple = quote.length() > 1;
        raw.setLength(0);
        while (true) {
            int end = cursor.position;
            char c = chars[end];
            while (c != mark && c != '\\' && c != '<' && c != '\n' && c != Cursor.NONE) {
                c = chars[++end];
            }
            copy(end - cursor.position);
            if (c == mark) {
                int run = triple ? runLength(end, mark) : 1;
                if (run >= quote.length()) {
                    copy(run - quote.length());
                    return Ending.QUOTE;
                }
                copy(run);
            } else if (c == '<' && chars[end + 1] == '<' && embeddings) {
                return Ending.EMBEDDING;
            } else if (c == '\\') {
                scanEscape(triple && chars[end + 1] == mark);
            } else if (cursor.atEnd() || (c == '\n' && (lexer.confinesStrings() || (!triple && endsCode(end + 1))))) {
                return Ending.UNCLOSED;
            } else if (c == '\n') {
                breakLine();
            } else {
                copy(1);
            }
        }
    }

    private void copy(int count) {
        raw.append(cursor.chars, cursor.position, count);
        cursor.position += count;
    }

    private int runLength(int from, char mark) {
        int end = from;
        while (cursor.chars[end] == mark) {
            end++;
        }
        return end - from;
    }

    private void scanEscape(boolean coversRun) {
        if (cursor.peek(1) == '\n') {
            cursor.position++;
            cursor.nextLine();
        } else if (coversRun) {
            copy(1 + runLength(cursor.position + 1, cursor.peek(1)));
        } else {
            copy(cursor.peek(1) == Cursor.NONE ? 1 : 2);
        }
    }

    private void breakLine() {
        cursor.nextLine();
        int length = raw.length();
        boolean explicitNewline = length >= 2 && raw.charAt(length - 1) == 'n' && raw.charAt(length - 2) == '\\';
        if (spacing == NewlineSpacing.PRESERVE) {
            raw.append("\\n");
        } else if (!explicitNewline || cursor.chars[cursor.position - 2] != 'n') {
            raw.append(spacing == NewlineSpacing.COLLAPSE ? " " : "");
            cursor.position = skipBlanks(cursor.position);
        }
    }

    private int skipBlanks(int from) {
        int end = from;
        while (Cursor.isBlank(cursor.chars[end])) {
            end++;
        }
        return end;
    }

    private boolean endsCode(int lineStart) {
        int first = skipBlanks(lineStart);
        if (cursor.chars[first] != ';' && cursor.chars[first] != '}') {
            return false;
        }
        char next = cursor.chars[skipBlanks(first + 1)];
        return next == '\n' || next == Cursor.NONE;
    }

    /** Reads up to the {@code >>}, which inside parentheses is the shift operator. False if there is none. */
    private boolean readEmbedding(int depth) {
        if (cursor.peek(0) == '%') {
            readFormat();
        }
        int parentheses = 0;
        int braces = 0;
        for (String space = lexer.skipSpace(); !lexer.atLimit(); space = lexer.skipSpace()) {
            if (parentheses <= 0 && cursor.peek(0) == '>' && cursor.peek(1) == '>') {
                return true;
            } else if (startsAt(cursor)) {
                if (!read(space, depth + 1)) {
                    return false;
                }
                continue;
            }
            TokenKind kind = lexer.readUnquoted(space).kind();
            parentheses += kind == TokenKind.LEFT_PAREN ? 1 : kind == TokenKind.RIGHT_PAREN ? -1 : 0;
            braces += kind == TokenKind.LEFT_BRACE ? 1 : kind == TokenKind.RIGHT_BRACE ? -1 : 0;
            if (kind == TokenKind.SEMICOLON && braces <= 0) {
                return false;
            }
        }
        return false;
    }

    /** A format code is sprintf's: flags, width and precision, then a letter. */
    private void readFormat() {
        char[] chars = cursor.chars;
        int end = cursor.position + 1;
        while (Cursor.isDigit(chars[end]) || "[]-+ ,#._".indexOf(chars[end]) >= 0) {
            end = chars[end] == '_' ? endOfPadding(end + 1) : end + 1;
        }
        if (Cursor.isNameStart(chars[end])) {
            String format = cursor.text.substring(cursor.position, end + 1);
            Token token = new Token(TokenKind.FORMAT, Escapes.decode(format), cursor.range(format.length()));
            pieces.add(new Lexeme(Lexeme.Role.OTHER, token, format, "", ""));
            cursor.position = end + 1;
        }
    }

    /** A format's padding character may be a backslash sequence, as in {@code %_\ 5s}. */
    private int endOfPadding(int start) {
        int lineEnd = cursor.lineEnd(start);
        return cursor.chars[start] == '\\' && start + 1 < lineEnd
                ? Escapes.endOfSequence(cursor.text, start)
                : Math.min(start + 1, lineEnd);
    }

    /** Replaces all that was read of the string at fault with a flaw and one plain string. */
    private void recover(Start failed) {
        Start start = suspect == null ? failed : suspect;
        int stop = suspect == null ? cursor.position : suspectEnd;
        Flaw flaw = suspect == null ? embeddingFlaw : null;
        suspect = null;
        pieces.subList(start.pieceCount(), pieces.size()).clear();
        cursor.reset(start.mark());
        String quote = openQuote();
        Cursor.Mark inside = cursor.mark();
        if (flaw != null && scan(quote, false) == Ending.QUOTE) {
            cursor.position += quote.length();
        } else {
            cursor.reset(inside);
            if (flaw == null) {
                flaw = new Flaw(cursor.rangeSince(start.mark()), "this string is never closed; end it with " + quote);
            }
            cursor.advanceTo(likelyEnd(stop));
        }
        pieces.add(flaw);
        add(kindOf(quote, false, false), start.mark(), "", quote, start.space());
        if (!lexer.confinesStrings() && ++recoveries == MAX_RECOVERIES) {
            pieces.add(new Flaw(flaw.range(), "too many strings are unclosed; the rest of the file is ignored"));
            cursor.advanceTo(cursor.text.length());
        }
    }

    /** Before the punctuation that ends the first line with a final semicolon, or else the last line before the stop. */
    private int likelyEnd(int stop) {
        int end = cursor.lineEnd(cursor.position);
        while (cursor.chars[trim(end, " \t") - 1] != ';' && end < stop && cursor.lineEnd(end + 1) <= stop) {
            end = cursor.lineEnd(end + 1);
        }
        return trim(end, " \t\n;,)]");
    }

    private int trim(int end, String unwanted) {
        int trimmed = end;
        while (trimmed > cursor.position && unwanted.indexOf(cursor.chars[trimmed - 1]) >= 0) {
            trimmed--;
        }
        return trimmed;
    }
}
