package tadpole.debugger.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Finds the shortest line between two points that passes through no room, going by the rooms' corners. */
final class Detour {
    /** Rooms that are further than this from the straight line's rectangle are never worth going round. */
    private static final double REACH = 130;

    /** The search takes the cube of this, so a line across a very large map goes behind the rooms instead. */
    private static final int MOST_OBSTACLES = 120;

    private final List<Area> obstacles;
    private final List<Point> points = new ArrayList<>();

    private Detour(Point from, Point to, Collection<Area> rooms, double margin) {
        Area vicinity = Area.around(from, 0, 0).union(Area.around(to, 0, 0)).grown(REACH);
        List<Area> near = rooms.stream().filter(vicinity::overlaps).toList();
        obstacles = near.stream().map(room -> room.grown(4)).toList();
        points.add(from);
        points.add(to);
        near.forEach(room -> points.addAll(room.grown(margin).corners()));
    }

    /** The straight line, if there is no way round, as when rooms have been dragged on top of each other. */
    static List<Point> between(Point from, Point to, Collection<Area> rooms, double margin) {
        Detour detour = new Detour(from, to, rooms, margin);
        return detour.obstacles.size() > MOST_OBSTACLES || detour.isClear(from, to)
                ? List.of(from, to)
                : detour.search();
    }

    private boolean isClear(Point from, Point to) {
        for (Area obstacle : obstacles) {
            if (obstacle.isCrossedBy(from, to)) {
                return false;
            }
        }
        return true;
    }

    /** A*, from point 0 to point 1. */
    private List<Point> search() {
        double[] cost = new double[points.size()];
        int[] previous = new int[points.size()];
        boolean[] isDone = new boolean[points.size()];
        double[] remaining =
                points.stream().mapToDouble(points.get(1)::distanceTo).toArray();
        Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
        for (int at = 0; at != 1; ) {
            isDone[at] = true;
            int best = 1;
            for (int next = 1; next < cost.length; next++) {
                if (isDone[next]) {
                    continue;
                }
                double through = cost[at] + points.get(at).distanceTo(points.get(next));
                if (through < cost[next] && isClear(points.get(at), points.get(next))) {
                    cost[next] = through;
                    previous[next] = at;
                }
                if (cost[next] + remaining[next] < cost[best] + remaining[best]) {
                    best = next;
                }
            }
            at = best;
        }
        List<Point> path = new ArrayList<>(List.of(points.get(0)));
        for (int at = 1; at != 0; at = previous[at]) {
            path.add(1, points.get(at));
        }
        return path;
    }
}
