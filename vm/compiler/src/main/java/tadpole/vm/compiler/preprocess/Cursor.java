package tadpole.vm.compiler.preprocess;

import tadpole.vm.compiler.source.SourceRange;
import tadpole.vm.compiler.source.SourceText;

/** A position in a text that is being lexed. */
final class Cursor {
    /** What lies beyond the end. A null character in the text is told from it by {@link #atEnd}. */
    static final char NONE = 0;

    /** More than any look-ahead, so that none needs a bounds check. */
    private static final int PADDING = 8;

    /** A position to come back to. */
    record Mark(int position, int line, int lineStart) {}

    final String text;
    final char[] chars;
    int position;

    private final SourceText source;
    private int line = 1;
    private int lineStart;

    Cursor(SourceText source) {
        this.source = source;
        text = source.text();
        chars = new char[text.length() + PADDING];
        text.getChars(0, text.length(), chars, 0);
    }

    boolean atEnd() {
        return position >= text.length();
    }

    char peek(int ahead) {
        return chars[position + ahead];
    }

    int line() {
        return line;
    }

    /** Steps over the line end at this position. */
    void nextLine() {
        line++;
        lineStart = ++position;
    }

    /** Moves forward over any number of lines. */
    void advanceTo(int end) {
        char[] all = chars;
        for (int i = position; i < end; i++) {
            if (all[i] == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        position = end;
    }

    /** The offset of the first line end at or after an offset, or of the text's end. */
    int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** The next characters. */
    SourceRange range(int length) {
        return new SourceRange(source, line, position - lineStart + 1, length);
    }

    /** From a mark to here. */
    SourceRange rangeSince(Mark mark) {
        int end = mark.line() == line ? position : lineEnd(mark.position());
        int column = mark.position() - mark.lineStart() + 1;
        return new SourceRange(source, mark.line(), column, end - mark.position(), null, line - mark.line());
    }

    Mark mark() {
        return new Mark(position, line, lineStart);
    }

    void reset(Mark mark) {
        position = mark.position();
        line = mark.line();
        lineStart = mark.lineStart();
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isNameStart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c > 0x7F && Character.isLetter(c));
    }

    static boolean isNamePart(char c) {
        return isNameStart(c) || isDigit(c);
    }

    /** White space within a line. */
    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == 0x0B;
    }
}
