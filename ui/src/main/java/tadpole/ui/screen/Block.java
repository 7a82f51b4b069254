package tadpole.ui.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line, or the lines of one table. */
public record Block(List<Line> lines, boolean isTable) {
    /** A table is laid out whole, so one that goes on and on is cut into several. */
    private static final int LONGEST_TABLE = 200;

    public Block {
        lines = List.copyOf(lines);
    }

    /** Groups lines that all lie within {@code depth} tables. */
    public static List<Block> of(List<Line> lines, int depth) {
        List<Block> blocks = new ArrayList<>();
        int start = 0;
        while (start < lines.size()) {
            Format.Table table = tableOf(lines.get(start), depth);
            int end = start + 1;
            while (table != null
                    && end < lines.size()
                    && end - start < LONGEST_TABLE
                    && table.equals(tableOf(lines.get(end), depth))) {
                end++;
            }
            blocks.add(new Block(lines.subList(start, end), table != null));
            start = end;
        }
        return blocks;
    }

    /** How many blocks at the start of two lists are the same. */
    public static int commonStart(List<Block> some, List<Block> others) {
        int same = 0;
        while (same < some.size() && same < others.size() && some.get(same).equals(others.get(same))) {
            same++;
        }
        return same;
    }

    private static Format.@Nullable Table tableOf(Line line, int depth) {
        List<Format.Cell> cells = line.format().cells();
        return depth < cells.size() ? cells.get(depth).table() : null;
    }
}
