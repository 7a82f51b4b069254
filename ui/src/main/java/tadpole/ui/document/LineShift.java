package tadpole.ui.document;

import java.util.List;

/**
 * What an edit did to the lines.
 *
 * @param line where it began, counted from 1
 * @param beforeText whether only white space came before it on that line
 * @param removed how many line ends it took out
 * @param inserted how many it put in
 */
public record LineShift(int line, boolean beforeText, int removed, int inserted) {
    /** The new number of a line. One that was deleted joins a neighbour. */
    public int follow(int old) {
        if (old < line || removed == inserted) {
            return old;
        }
        if (old == line) {
            return beforeText && removed == 0 ? line + inserted : line;
        }
        return old >= line + removed ? old + inserted - removed : Math.min(old, line + inserted);
    }

    public boolean movesLines() {
        return removed != inserted;
    }

    public static int follow(List<LineShift> shifts, int old) {
        int line = old;
        for (LineShift shift : shifts) {
            line = shift.follow(line);
        }
        return line;
    }
}
