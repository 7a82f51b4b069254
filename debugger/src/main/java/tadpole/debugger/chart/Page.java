package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stacks the floors of a map, highest first, in as many columns as suit a screen. */
final class Page {
    static final double CELL_WIDTH = 188;
    static final double CELL_HEIGHT = 112;

    /** Between floors, for their frames and titles. */
    private static final double GAP = 44;

    /** For the names at stairs, which may stick out at either side. */
    private static final double COLUMN_GAP = 124;

    private static final double SCREEN_SHAPE = 1.4;

    /** Up to this height, one column is best, since above on the page is then above in the game. */
    private static final double MOST_UNBROKEN = 8 * CELL_HEIGHT;

    record Block(int part, Floor floor) {
        double height() {
            return (floor.rows().getMax() + 1) * CELL_HEIGHT + GAP;
        }
    }

    private final Map<Integer, Point> centres = new HashMap<>();
    private double width;
    private double height;

    private Page(List<Block> blocks, double mostHeight) {
        List<Block> column = new ArrayList<>();
        double filled = 0;
        for (Block block : blocks) {
            if (!column.isEmpty() && filled + block.height() > mostHeight) {
                addColumn(column);
                column.clear();
                filled = 0;
            }
            column.add(block);
            filled += block.height();
        }
        addColumn(column);
    }

    /** The middle of each room. */
    static Map<Integer, Point> arrange(List<Block> blocks) {
        double total = blocks.stream().mapToDouble(Block::height).sum();
        Page best = new Page(blocks, total);
        double worthBreaking = best.size() * 0.75;
        for (double most = total - CELL_HEIGHT;
                most >= MOST_UNBROKEN;
                most = Math.min(most - CELL_HEIGHT, most * 0.95)) {
            Page page = new Page(blocks, most);
            if (page.size() < Math.min(worthBreaking, best.size())) {
                best = page;
            }
        }
        return best.centres;
    }

    private double size() {
        return Math.max(width / SCREEN_SHAPE, height);
    }

    private void addColumn(List<Block> column) {
        Map<Integer, Integer> firstColumns = new HashMap<>();
        column.forEach(block ->
                firstColumns.merge(block.part(), block.floor().columns().getMin(), Math::min));
        double left = width;
        double top = 0;
        for (Block block : column) {
            int first = firstColumns.getOrDefault(block.part(), 0);
            for (var entry : block.floor().cells().entrySet()) {
                Cell cell = entry.getValue();
                Point centre = new Point(left + (cell.column() - first) * CELL_WIDTH, top + cell.row() * CELL_HEIGHT);
                centres.put(entry.getKey(), centre);
                width = Math.max(width, centre.x() + CELL_WIDTH + COLUMN_GAP);
            }
            top += block.height();
        }
        height = Math.max(height, top);
    }
}
