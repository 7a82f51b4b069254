package tadpole.ui.document;

import java.util.List;

/**
 * What an edit did to the lines.
 *
 * @param line where it began, counted from 1
 * @param beforeText whether only white space came before it on that line
 * @param removed how many line ends it took out
 * @param inserted how many it put in
 * @param turned how far down it moved its lines, the last going round to the top, if that is all that it did
 */
public record LineShift(int line, boolean beforeText, int removed, int inserted, int turned) {
    public LineShift(int line, boolean beforeText, int removed, int inserted) {
        this(line, beforeText, removed, inserted, 0);
    }

    /** For an edit that put one text in place of another. */
    public static LineShift of(int line, boolean beforeText, String old, String now) {
        int removed = lineEnds(old);
        int inserted = lineEnds(now);
        int start = removed > 0 && old.length() == now.length()
                ? ("\n" + now + "\n" + now + "\n").indexOf("\n" + old + "\n")
                : -1;
        return new LineShift(
                line, beforeText, removed, inserted, start <= 0 ? 0 : lineEnds((now + "\n").substring(0, start)));
    }

    private static int lineEnds(String text) {
        return (int) text.chars().filter(each -> each == '\n').count();
    }

    /** The new number of a line. One that was deleted joins a neighbour. */
    public int follow(int old) {
        if (turned > 0 && old >= line && old <= line + removed) {
            return line + (old - line + turned) % (removed + 1);
        }
        if (old < line || removed == inserted) {
            return old;
        }
        if (old == line) {
            return beforeText && removed == 0 ? line + inserted : line;
        }
        return old >= line + removed ? old + inserted - removed : Math.min(old, line + inserted);
    }

    public boolean movesLines() {
        return removed != inserted || turned > 0;
    }

    public static int follow(List<LineShift> shifts, int old) {
        int line = old;
        for (LineShift shift : shifts) {
            line = shift.follow(line);
        }
        return line;
    }
}
