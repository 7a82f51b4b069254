package tadpole.ui.profiler;

import java.util.ArrayList;
import java.util.List;
import tadpole.debugger.Profiler;

/** A call in a flame graph. Its start and width are shares of the graph's width. */
record FlameBar(Profiler.Node node, double start, double width) {
    /** A narrower bar could not be seen or pointed at. */
    private static final double MIN_WIDTH = 0.004;

    /** The rows of the graph: {@code top} across the first, and each call beneath its caller. */
    static List<List<FlameBar>> rowsUnder(Profiler.Node top) {
        List<List<FlameBar>> rows = new ArrayList<>();
        double whole = (double) Math.max(1, top.totalNanos());
        for (List<FlameBar> row = List.of(new FlameBar(top, 0, 1)); !row.isEmpty(); row = below(row, whole)) {
            rows.add(row);
        }
        return rows;
    }

    private static List<FlameBar> below(List<FlameBar> row, double whole) {
        List<FlameBar> below = new ArrayList<>();
        for (FlameBar caller : row) {
            double start = caller.start;
            for (Profiler.Node callee : caller.node.callees()) {
                double width = callee.totalNanos() / whole;
                if (width >= MIN_WIDTH) {
                    below.add(new FlameBar(callee, start, width));
                }
                start += width;
            }
        }
        return below;
    }
}
