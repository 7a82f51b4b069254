package tadpole.vm.compiler.preprocess;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tadpole.vm.compiler.diagnostic.DiagnosticKind;
import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;
import tadpole.vm.compiler.token.Token;
import tadpole.vm.compiler.token.TokenKind;

/** Splits text into lexemes and directives. What is wrong with the text becomes a piece too, for its reader to report. */
final class Lexer {
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Cursor cursor;
    private final List<Piece> pieces = new ArrayList<>();

    /** A set, since the search for an unclosed string reads some text twice. */
    private final Set<Remark> remarks = new LinkedHashSet<>();

    private final StringLexer strings;
    private final @Nullable String varyingParameter;
    private boolean inDirective;
    private boolean inDefinition;

    private Lexer(SourceText source, NewlineSpacing spacing, @Nullable String varyingParameter) {
        this.cursor = new Cursor(source);
        this.strings = new StringLexer(this, cursor, pieces, spacing);
        this.varyingParameter = varyingParameter;
    }

    /** The spacing changes only the text of strings, so a piece has the same index whichever is used. */
    static List<Piece> file(SourceText source, NewlineSpacing spacing) {
        Lexer lexer = new Lexer(source, spacing, null);
        lexer.readAll(true);
        lexer.pieces.addAll(lexer.remarks);
        return lexer.pieces;
    }

    /** Lexes text that belongs to a macro, and so has no directives and no place of its own. */
    static List<Lexeme> fragment(String text, @Nullable String varyingParameter) {
        Lexer lexer = new Lexer(new SourceText("", text), NewlineSpacing.COLLAPSE, varyingParameter);
        lexer.readAll(false);
        List<Lexeme> lexemes = new ArrayList<>(lexer.pieces.size());
        for (Piece piece : lexer.pieces) {
            lexemes.add(
                    piece instanceof Flaw flaw ? Lexeme.invalid("", flaw.message(), flaw.range(), "") : (Lexeme) piece);
        }
        return lexemes;
    }

    private void readAll(boolean withDirectives) {
        int previousLine = 0;
        for (String space = skipSpace(); !cursor.atEnd(); space = skipSpace()) {
            char first = cursor.peek(0);
            boolean startsLine = cursor.line() > previousLine;
            if (startsLine && (first == '#' || first == ';' || first == '}')) {
                strings.trustPrecedingStrings();
            }
            if (startsLine && first == '#' && withDirectives) {
                readDirective();
            } else if (StringLexer.startsAt(cursor)) {
                strings.readOutermost(space);
            } else {
                readUnquoted(space);
            }
            previousLine = cursor.line();
        }
    }

    private void readDirective() {
        SourceRange hash = cursor.range(1);
        cursor.position++;
        int first = pieces.size();
        inDirective = true;
        skipSpace();
        inDefinition = cursor.text.startsWith("define", cursor.position);
        for (String space = skipSpace(); !atLimit(); space = skipSpace()) {
            if (StringLexer.startsAt(cursor)) {
                strings.readOutermost(space);
            } else {
                readUnquoted(space);
            }
        }
        inDirective = false;
        strings.trustPrecedingStrings();
        List<Piece> read = pieces.subList(first, pieces.size());
        List<Lexeme> line = new ArrayList<>(read.size());
        for (Piece piece : read) {
            if (piece instanceof Lexeme lexeme) {
                line.add(lexeme);
            }
        }
        Directive directive = Directive.of(hash, line);
        // The words of an #error are prose, where an apostrophe opens nothing.
        List<Piece> flaws = line.size() == read.size() || directive.name().equals("error")
                ? List.of()
                : read.stream().filter(Flaw.class::isInstance).toList();
        read.clear();
        pieces.addAll(flaws);
        pieces.add(directive);
    }

    /** Whether a string has to end on its line, as in every directive but {@code #define}. */
    boolean confinesStrings() {
        return inDirective && !inDefinition;
    }

    /** Whether, after {@link #skipSpace}, the text or the directive has ended. */
    boolean atLimit() {
        return cursor.atEnd() || (inDirective && cursor.peek(0) == '\n');
    }

    private boolean atComment(char second) {
        return cursor.peek(0) == '/' && cursor.peek(1) == second;
    }

    /** Skips white space and comments, but not the line end that ends a directive. */
    String skipSpace() {
        int start = cursor.position;
        char[] chars = cursor.chars;
        while (true) {
            char c = chars[cursor.position];
            if (c == ' ') {
                cursor.position++;
            } else if (c == '\n' && !inDirective) {
                cursor.nextLine();
            } else if (c == '\\' && cursor.peek(1) == '\n') {
                cursor.position++;
                cursor.nextLine();
            } else if (c == '/') {
                if (!skipComment()) {
                    break;
                }
            } else if ((c < ' ' || c > '~') && isUnusualSpace(c)) {
                cursor.position++;
            } else {
                break;
            }
        }
        if (cursor.position == start) {
            return "";
        }
        return inDirective && cursor.position > start + 1 ? spaceSince(start) : " ";
    }

    private static boolean isUnusualSpace(char c) {
        return Cursor.isBlank(c) || Character.isSpaceChar(c) || c == DOS_END_OF_FILE || c == BYTE_ORDER_MARK;
    }

    private String spaceSince(int start) {
        String space = cursor.text.substring(start, cursor.position).replace("\\\n", "");
        return space.isEmpty() || !space.isBlank() ? " " : space;
    }

    private boolean skipComment() {
        if (atComment('/')) {
            cursor.advanceTo(logicalLineEnd());
            return true;
        } else if (!atComment('*')) {
            return false;
        }
        int close = cursor.text.indexOf("*/", cursor.position + 2);
        if (close < 0) {
            remarks.add(new Remark(
                    DiagnosticKind.OTHER, cursor.range(2), "this comment is never closed; end it with '*/'"));
        }
        for (int at = cursor.position + 2; at < close; at++) {
            if (cursor.chars[at] == '/' && cursor.chars[at + 1] == '*') {
                cursor.advanceTo(at);
                remarks.add(new Remark(
                        DiagnosticKind.COMMENT_IN_COMMENT,
                        cursor.range(2),
                        "this '/*' is inside a comment; does the comment before it lack its '*/'?"));
            }
        }
        cursor.advanceTo(close < 0 ? cursor.text.length() : close + 2);
        return true;
    }

    private int logicalLineEnd() {
        int end = cursor.lineEnd(cursor.position);
        while (end < cursor.text.length() && cursor.chars[end - 1] == '\\') {
            end = cursor.lineEnd(end + 1);
        }
        return end;
    }

    /** Reads any one token but a string. */
    Lexeme readUnquoted(String space) {
        char first = cursor.peek(0);
        Lexeme lexeme;
        if (Cursor.isNameStart(first)) {
            lexeme = readName(space);
        } else if (Cursor.isDigit(first) || (first == '.' && Cursor.isDigit(cursor.peek(1)))) {
            lexeme = NumberLexer.read(cursor, space);
        } else {
            TokenKind kind = Vocabulary.punctuationAt(cursor);
            lexeme = kind == null ? readStray(space) : take(Lexeme.Role.OTHER, kind, kind.spelling(), space);
        }
        pieces.add(lexeme);
        return lexeme;
    }

    private Lexeme readName(String space) {
        char[] chars = cursor.chars;
        int end = cursor.position + 1;
        while (Cursor.isNamePart(chars[end])) {
            end++;
        }
        String name = cursor.text.substring(cursor.position, end);
        if (chars[end] == '#' && name.equals(varyingParameter)) {
            VaryingOperator operator = VaryingOperator.at(cursor.text, end);
            if (operator != null) {
                String whole = cursor.text.substring(cursor.position, operator.end());
                return take(Lexeme.Role.VARYING_OPERATOR, TokenKind.IDENTIFIER, whole, space);
            }
        }
        return take(Lexeme.Role.NAME, Vocabulary.kindOfName(name), name, space);
    }

    private Lexeme readStray(String space) {
        int code = cursor.text.codePointAt(cursor.position);
        String raw = Character.toString(code);
        String shown = Character.isISOControl(code) ? "U+%04X".formatted(code) : "'" + raw + "'";
        String hint = "‘’“”".contains(raw)
                ? "; strings need straight quotes"
                : code == '\\' ? "; it joins two lines only as the very last character of the first" : "";
        SourceRange range = cursor.range(raw.length());
        cursor.position += raw.length();
        return Lexeme.invalid(raw, "the character " + shown + " has no meaning here" + hint, range, space);
    }

    Lexeme take(Lexeme.Role role, TokenKind kind, String raw, String space) {
        Token token = new Token(kind, raw, cursor.range(raw.length()), 0);
        cursor.position += raw.length();
        return new Lexeme(role, token, raw, "", space);
    }
}
