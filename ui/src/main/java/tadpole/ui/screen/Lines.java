package tadpole.ui.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.Markup;
import tadpole.debugger.TextOrigins;

/** A window's lines, cut to a size that stays quick to lay out however much the game prints. */
final class Lines {
    /** A line is wrapped as a whole on each change, so one that never ends has to be broken. */
    static final int LONGEST_LINE = 4_000;

    private static final int MOST_PARTS = 300;

    /** Beyond this many parts, text is joined to the part before if it can be. */
    private static final int MOST_SEPARATE_PARTS = 60;

    private static final int TAB_WIDTH = 4;

    private final int capacity;
    private final List<Line> finished = new ArrayList<>();
    private final List<Inline> parts = new ArrayList<>();
    private Format format = Format.PLAIN;
    private int weight;
    private int column;

    /** A space shows only if something follows it on its line. Null if none is waiting. */
    private @Nullable Style pendingSpace;

    private boolean absorbsSpaces = true;

    /** While the game's own words are being written, the number of the next letter in their event. */
    private int letter = Inline.Piece.NO_LETTER;

    Lines(int capacity) {
        this.capacity = capacity;
    }

    Lines copy() {
        var copy = new Lines(capacity);
        copy.finished.addAll(finished);
        copy.parts.addAll(parts);
        copy.format = format;
        copy.weight = weight;
        copy.column = column;
        copy.pendingSpace = pendingSpace;
        copy.absorbsSpaces = absorbsSpaces;
        return copy;
    }

    /** The last is the line being written, even if it is empty. */
    List<Line> all() {
        List<Line> all = new ArrayList<>(finished);
        all.add(new Line(parts, parts.isEmpty() ? Format.PLAIN : format));
        return all;
    }

    int column() {
        return column + (pendingSpace == null ? 0 : 1);
    }

    /** The format of the latest line that has begun. */
    Format lastFormat() {
        return parts.isEmpty() && !finished.isEmpty()
                ? finished.get(finished.size() - 1).format()
                : format;
    }

    /** Like {@link #write}, for the game's own words, which begin at some letter of their event. */
    void writeWords(String text, Style style, Format where, int event, int firstLetter) {
        letter = firstLetter;
        write(text, style, where, event);
        letter = Inline.Piece.NO_LETTER;
    }

    static int lettersIn(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += TextOrigins.isLetter(text.charAt(i)) ? 1 : 0;
        }
        return count;
    }

    /** Adds text in which spaces merge and the control characters of TADS have their meanings. */
    void write(String text, Style style, Format where, int event) {
        boolean preformatted = style.has(Style.Effect.PREFORMATTED);
        var word = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean between = c == ' ' && !word.isEmpty() && i + 1 < text.length() && text.charAt(i + 1) > ' ';
            if (c > ' ' || between || (c == ' ' && preformatted)) {
                appendVisible(word, c);
            } else {
                add(word.toString(), style, where, event);
                word.setLength(0);
                control(c, style, where, event);
            }
        }
        add(word.toString(), style, where, event);
    }

    /** JavaFX would draw the hints for line breaking, and end a paragraph at the separators. */
    private static void appendVisible(StringBuilder word, char c) {
        switch (c) {
            case 0xAD, 0xFEFF -> {}
            case 0x85, 0x2028, 0x2029 -> word.append(' ');
            default -> word.append(c);
        }
    }

    private void control(char c, Style style, Format where, int event) {
        switch (c) {
            case '\n' -> {
                if (style.has(Style.Effect.PREFORMATTED)) {
                    breakLine(where);
                } else {
                    endLine();
                }
            }
            case Markup.Words.BLANK_LINE -> separate(where);
            case Markup.Words.QUOTED_SPACE -> {
                pendingSpace = null;
                pad(1, style, where, event);
            }
            case '\t' -> pad(TAB_WIDTH - column() % TAB_WIDTH, style, where, event);
            case ' ' -> pendingSpace = absorbsSpaces || pendingSpace != null ? pendingSpace : style;
            default -> {}
        }
    }

    void pad(int columns, Style style, Format where, int event) {
        add(" ".repeat(Math.max(0, Math.min(columns, LONGEST_LINE))), style, where, event);
        absorbsSpaces = true;
    }

    /** Adds text as it stands. */
    void add(String text, Style style, Format where, int event) {
        int start = 0;
        while (start < text.length()) {
            if (column >= LONGEST_LINE) {
                endLine();
            }
            int end = Math.min(text.length(), start + LONGEST_LINE - column);
            end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
            String stretch = text.substring(start, end);
            int letters = letter == Inline.Piece.NO_LETTER ? 0 : lettersIn(stretch);
            List<Inline.Piece> pieces =
                    letters == 0 ? List.of() : List.of(new Inline.Piece(0, stretch.length(), event, letter));
            letter += letters;
            add(new Inline.Run(stretch, style, event, pieces), where);
            start = end;
        }
    }

    void add(Inline part, Format where) {
        if (parts.size() >= MOST_PARTS) {
            endLine();
        }
        if (parts.isEmpty()) {
            format = where;
        }
        if (pendingSpace != null) {
            append(new Inline.Run(" ", pendingSpace, part.event()));
            pendingSpace = null;
        }
        append(part);
        absorbsSpaces = part instanceof Inline.Tab;
    }

    private void append(Inline part) {
        int last = parts.size() - 1;
        column += part instanceof Inline.Run run ? run.text().length() : 0;
        if (last >= 0
                && parts.get(last) instanceof Inline.Run before
                && part instanceof Inline.Run run
                && before.style().equals(run.style())
                && (before.event() == run.event() || last >= MOST_SEPARATE_PARTS)) {
            parts.set(last, before.followedBy(run));
        } else {
            parts.add(part);
        }
    }

    /** Ends the line, unless it is empty. */
    void endLine() {
        if (!parts.isEmpty()) {
            breakLine(format);
        }
    }

    /** Ends the line, even if it is empty. */
    void breakLine(Format where) {
        var line = new Line(parts, parts.isEmpty() ? where : format);
        finished.add(line);
        weight += line.weight();
        startLine();
        if (weight > capacity) {
            dropOldest();
        }
    }

    /** Leaves one blank line, unless there is one already or nothing to part from. */
    void separate(Format where) {
        endLine();
        Line last = finished.isEmpty() ? null : finished.get(finished.size() - 1);
        boolean startsCell = !where.cells().isEmpty() && !lastFormat().cells().equals(where.cells());
        if (last != null && !last.parts().isEmpty() && !startsCell) {
            breakLine(where);
        }
    }

    void clear() {
        finished.clear();
        weight = 0;
        format = Format.PLAIN;
        startLine();
    }

    private void startLine() {
        parts.clear();
        column = 0;
        pendingSpace = null;
        absorbsSpaces = true;
    }

    /** Drops a good part at once, since the window has to be filled afresh each time. */
    private void dropOldest() {
        int dropped = 0;
        while (weight > capacity * 2 / 3) {
            weight -= finished.get(dropped++).weight();
        }
        finished.subList(0, dropped).clear();
    }
}
