package tadpole.debugger.chart;

import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One level of one connected part of a map. The floors of a part share their grid, so that stairs can line up. */
final class Floor {
    private final Map<Integer, Cell> cells = new LinkedHashMap<>();
    private final Set<Cell> used = new HashSet<>();

    Map<Integer, Cell> cells() {
        return cells;
    }

    IntSummaryStatistics columns() {
        return cells.values().stream().mapToInt(Cell::column).summaryStatistics();
    }

    IntSummaryStatistics rows() {
        return cells.values().stream().mapToInt(Cell::row).summaryStatistics();
    }

    void put(int room, Cell cell) {
        cells.put(room, cell);
        used.add(cell);
    }

    /**
     * Puts a patch down whole, with one of its rooms as near to a cell as there is space.
     *
     * @param standsApart whether to leave a gap around it, since no line will join it to its neighbours
     */
    void add(Patch patch, int room, Cell wanted, boolean standsApart) {
        Map<Integer, Cell> own = patch.cells();
        Set<Cell> footprint = patch.footprint();
        List<Cell> needed = footprint.stream()
                .flatMap(cell -> Stream.concat(Stream.of(cell), standsApart ? ring(1).map(cell::plus) : Stream.empty()))
                .distinct()
                .toList();
        Cell exact = wanted.minus(own.getOrDefault(room, Cell.ORIGIN));
        Optional<Cell> found = Optional.empty();
        for (int distance = 0; found.isEmpty(); distance++) {
            found = ring(distance)
                    .map(exact::plus)
                    .filter(offset -> needed.stream().noneMatch(cell -> used.contains(cell.plus(offset))))
                    .findFirst();
        }
        Cell offset = found.get();
        own.forEach((member, cell) -> cells.put(member, cell.plus(offset)));
        footprint.forEach(cell -> used.add(cell.plus(offset)));
    }

    /** Nearest first, and sideways before up or down, since the floors are stacked. */
    private static Stream<Cell> ring(int distance) {
        return IntStream.rangeClosed(-distance, distance)
                .boxed()
                .flatMap(along -> Stream.of(
                        new Cell(distance, -along),
                        new Cell(-distance, -along),
                        new Cell(-along, distance),
                        new Cell(-along, -distance)))
                .sorted(Comparator.comparingInt(cell -> 2 * Math.abs(cell.column()) + 3 * Math.abs(cell.row())));
    }

    /** Closes up the rows that no room is in, which keeps every heading. */
    void closeEmptyRows() {
        var inUse = cells.values().stream().map(Cell::row).distinct().sorted().toList();
        cells.replaceAll((room, cell) -> new Cell(cell.column(), inUse.indexOf(cell.row())));
    }
}
