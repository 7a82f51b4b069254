package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rooms that the compass holds together. It grows a link at a time, stretching its other links as far as it must. A link that
 * cannot be made to point the right way, without a room on top of another or on a line, is left loose.
 */
final class Patch {
    /** How much longer the other links may get for one that is not straight, such as a maze's. */
    private static final int MOST_STRETCH = 4;

    private static final int MOST_SEPARATIONS = 100;

    private record Candidate(Link link, int rank, int order) {}

    /** A room that is in the same cell as another, or on the link between two others. */
    private record Clash(int room, List<Integer> others) {}

    /** Putting a room to one side of another, and the length that all the links would then have. */
    private record Move(Axis axis, int other, int sign, int length) {}

    private final List<List<Link>> linksByRoom;
    private final BitSet taken;
    private final Axis columns;
    private final Axis rows;
    private final List<Integer> rooms = new ArrayList<>();
    private final BitSet members = new BitSet();
    private final List<Link> links = new ArrayList<>();
    private final Set<Link> seen = new HashSet<>();
    private final PriorityQueue<Candidate> candidates =
            new PriorityQueue<>(Comparator.comparingInt(Candidate::rank).thenComparingInt(Candidate::order));
    private int separationsLeft;

    /** Grows from a room, over those that are not yet {@code taken}, and takes them. */
    Patch(int seed, List<List<Link>> linksByRoom, BitSet taken) {
        this.linksByRoom = linksByRoom;
        this.taken = taken;
        columns = new Axis(linksByRoom.size());
        rows = new Axis(linksByRoom.size());
        rooms.add(seed);
        admit(seed);
        while (!candidates.isEmpty()) {
            tryToAdd(candidates.remove().link());
        }
        tighten();
    }

    Map<Integer, Cell> cells() {
        Map<Integer, Cell> cells = new LinkedHashMap<>();
        rooms.forEach(room -> cells.put(room, cellOf(room)));
        return cells;
    }

    /** The cells of its rooms, and those that its links pass over. */
    Set<Cell> footprint() {
        Set<Cell> cells = new HashSet<>(cells().values());
        links.forEach(link -> cells.addAll(cellsUnder(link)));
        return cells;
    }

    private Cell cellOf(int room) {
        return new Cell(columns.of(room), rows.of(room));
    }

    private void admit(int room) {
        members.set(room);
        taken.set(room);
        for (Link link : linksByRoom.get(room)) {
            if (link.heading() != null && !taken.get(link.other(room)) && seen.add(link)) {
                candidates.add(new Candidate(link, link.isStraight() ? 0 : link.back() != null ? 1 : 2, seen.size()));
            }
        }
    }

    private void tryToAdd(Link link) {
        Cell heading = Objects.requireNonNull(link.heading());
        int newcomer = !members.get(link.to()) ? link.to() : !members.get(link.from()) ? link.from() : -1;
        Axis.Mark columnsBefore = columns.mark();
        Axis.Mark rowsBefore = rows.mark();
        int lengthBefore = length();
        if (newcomer >= 0) {
            Cell cell = cellOf(link.other(newcomer)).plus(newcomer == link.to() ? heading : heading.reversed());
            columns.put(newcomer, cell.column());
            rows.put(newcomer, cell.row());
            rooms.add(newcomer);
        }
        links.add(link);
        boolean fits = columns.order(link.from(), link.to(), heading.column())
                && rows.order(link.from(), link.to(), heading.row())
                && separate()
                && (link.isStraight() || newcomer >= 0 || length() <= lengthBefore + span(link) + MOST_STRETCH);
        if (!fits) {
            links.remove(links.size() - 1);
            rooms.remove(Integer.valueOf(newcomer));
            columns.returnTo(columnsBefore);
            rows.returnTo(rowsBefore);
        } else if (newcomer >= 0) {
            admit(newcomer);
        }
    }

    /** The side that a room is put to is a free choice, so it must not stand in the way of later links. */
    private boolean separate() {
        Axis.Mark columnsBefore = columns.mark();
        Axis.Mark rowsBefore = rows.mark();
        separationsLeft = MOST_SEPARATIONS;
        boolean isClear = separateAll();
        columns.dropRulesSince(columnsBefore);
        rows.dropRulesSince(rowsBefore);
        return isClear;
    }

    /** Tries the cheapest way out of each clash first, and goes back on it if it leads to one with no way out. */
    private boolean separateAll() {
        Clash clash = findClash();
        if (clash == null) {
            return true;
        }
        for (Move move : movesOutOf(clash)) {
            if (separationsLeft-- <= 0) {
                return false;
            }
            Axis.Mark before = move.axis().mark();
            if (move.axis().order(move.other(), clash.room(), move.sign()) && separateAll()) {
                return true;
            }
            move.axis().returnTo(before);
        }
        return false;
    }

    private List<Move> movesOutOf(Clash clash) {
        List<Move> moves = new ArrayList<>();
        for (Axis axis : List.of(columns, rows)) {
            for (int other : clash.others()) {
                for (int sign : new int[] {1, -1}) {
                    if (Integer.signum(axis.of(clash.room()) - axis.of(other)) != sign) {
                        Axis.Mark before = axis.mark();
                        if (axis.order(other, clash.room(), sign)) {
                            moves.add(new Move(axis, other, sign, length()));
                        }
                        axis.returnTo(before);
                    }
                }
            }
        }
        moves.sort(Comparator.comparingInt(Move::length));
        return moves;
    }

    private @Nullable Clash findClash() {
        Map<Cell, Integer> occupants = new HashMap<>();
        for (int room : rooms) {
            Integer other = occupants.put(cellOf(room), room);
            if (other != null) {
                return new Clash(room, List.of(other));
            }
        }
        for (Link link : links) {
            for (Cell cell : cellsUnder(link)) {
                Integer room = occupants.get(cell);
                if (room != null) {
                    return new Clash(room, List.of(link.from(), link.to()));
                }
            }
        }
        return null;
    }

    /** None for a link at an odd angle, which is drawn around whatever is in its way. */
    private List<Cell> cellsUnder(Link link) {
        Cell step = cellOf(link.to()).minus(cellOf(link.from()));
        if (step.length() < 2
                || (step.column() != 0 && step.row() != 0 && Math.abs(step.column()) != Math.abs(step.row()))) {
            return List.of();
        }
        List<Cell> cells = new ArrayList<>();
        Cell cell = cellOf(link.from());
        while (cells.size() < step.length() - 1) {
            cell = cell.plus(step.heading());
            cells.add(cell);
        }
        return cells;
    }

    private int span(Link link) {
        return Math.abs(columns.of(link.to()) - columns.of(link.from()))
                + Math.abs(rows.of(link.to()) - rows.of(link.from()));
    }

    private int length() {
        int length = 0;
        for (Link link : links) {
            length += span(link);
        }
        return length;
    }

    /** Pushing rooms aside leaves behind those that hang from them. */
    private void tighten() {
        int before;
        do {
            before = length();
            for (Link link : links) {
                for (Axis axis : List.of(columns, rows)) {
                    shorten(link, axis);
                }
            }
        } while (length() < before);
    }

    private void shorten(Link link, Axis axis) {
        for (int room : new int[] {link.from(), link.to()}) {
            for (boolean withFollowers : new boolean[] {true, false}) {
                int distance = axis.of(link.other(room)) - axis.of(room);
                if (Math.abs(distance) > 1) {
                    Axis.Mark mark = axis.mark();
                    int before = length();
                    axis.shift(room, Integer.signum(distance), withFollowers);
                    if (length() >= before || findClash() != null) {
                        axis.returnTo(mark);
                    }
                }
            }
        }
    }
}
