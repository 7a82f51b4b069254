package tadpole.debugger.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tadpole.debugger.WorldMap;

class MapLayoutTest {
    private static final int SEEDS = 25;

    private static Cell headingBetween(MapLayout layout, String from, String to) {
        Point start = Objects.requireNonNull(layout.centres().get(from));
        Point end = Objects.requireNonNull(layout.centres().get(to));
        return new Cell((int) (end.x() - start.x()), (int) (end.y() - start.y())).heading();
    }

    private static void assertFollowsTheCompass(WorldMap map) {
        MapLayout layout = MapLayout.of(map);
        for (WorldMap.Room room : map.rooms()) {
            for (WorldMap.Exit exit : room.exits()) {
                assertThat(headingBetween(layout, room.id(), Objects.requireNonNull(exit.to())))
                        .as("%s from %s", exit.direction(), room.id())
                        .isEqualTo(Cell.ofCompass(exit.direction()));
            }
        }
    }

    /** Rooms that could be built, with passages of one or two steps. */
    private static WorldMap buildable(Random random, int size) {
        var maps = new Maps().room(Cell.ORIGIN.toString());
        List<Cell> rooms = new ArrayList<>(List.of(Cell.ORIGIN));
        List<Cell> passages = new ArrayList<>();
        while (rooms.size() < size) {
            Cell from = rooms.get(random.nextInt(rooms.size()));
            String direction = Maps.COMPASS.get(random.nextInt(8));
            Cell step = Objects.requireNonNull(Cell.ofCompass(direction));
            Cell to = from.plus(step);
            if (!rooms.contains(to) && (passages.contains(to) || random.nextInt(4) == 0)) {
                passages.add(to);
                to = to.plus(step);
            }
            if (!passages.contains(to)) {
                maps.join(from.toString(), direction, to.toString());
                if (!rooms.contains(to)) {
                    rooms.add(to);
                }
            }
        }
        return maps.build();
    }

    private static WorldMap tangle(Random random, int size) {
        List<String> directions = new ArrayList<>(Maps.COMPASS);
        directions.addAll(List.of("up", "down", "in", "out"));
        var maps = new Maps();
        IntStream.range(0, size).forEach(room -> maps.room("r" + room));
        for (int exit = random.nextInt(3 * size); exit > 0; exit--) {
            String from = "r" + random.nextInt(size);
            String to = "r" + random.nextInt(size);
            String direction = directions.get(random.nextInt(directions.size()));
            maps.oneWay(from, direction, to);
            if (random.nextBoolean()) {
                maps.oneWay(to, Maps.opposite(direction), from);
            }
        }
        return maps.build();
    }

    @Test
    void everyExitOfAMapThatCouldBeBuiltPointsTheRightWay() {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertFollowsTheCompass(buildable(new Random(seed), seed == 0 ? 100 : 30));
        }
    }

    @Test
    void howeverTangledAMapIsItsRoomsKeepApartAndNoLineCrossesOne() {
        for (int seed = 0; seed < SEEDS; seed++) {
            WorldMap map = tangle(new Random(seed), 1 + seed);
            var drawing = new Drawing(map, MapLayout.of(map), Map.of());
            List<Area> boxes =
                    map.rooms().stream().map(room -> drawing.boxOf(room.id())).toList();

            for (Area box : boxes) {
                assertThat(boxes)
                        .as("seed %d", seed)
                        .filteredOn(box.grown(40)::overlaps)
                        .hasSize(1);
                assertThat(drawing.shapes())
                        .as("seed %d", seed)
                        .noneMatch(shape -> shape instanceof Shape.Line line && !line.isClosed() && crosses(line, box));
            }
            assertThat(new Drawing(map, MapLayout.of(map), Map.of()).shapes()).isEqualTo(drawing.shapes());
        }
    }

    private static boolean crosses(Shape.Line line, Area box) {
        return IntStream.range(1, line.points().size()).anyMatch(end -> box.grown(-1)
                .isCrossedBy(line.points().get(end - 1), line.points().get(end)));
    }

    @Test
    void aPassageStretchesForALoopAndForARoomThatWouldOverlap() {
        assertFollowsTheCompass(new Maps()
                .join("yard", "north", "rear")
                .join("yard", "east", "barn")
                .join("yard", "northeast", "track")
                .join("rear", "southeast", "track")
                .join("barn", "north", "loft")
                .join("rear", "east", "shed")
                .build());
    }

    @Test
    void stairsMakeLevelsWithTheHighestOnTopButAnAliasDoesNot() {
        MapLayout layout = MapLayout.of(new Maps()
                .join("hall", "up", "attic")
                .join("hall", "down", "cellar")
                .join("hall", "east", "hill")
                .exit("hill", "down", "hall", WorldMap.Kind.ALIAS)
                .join("hill", "in", "hut")
                .join("isle", "north", "reef")
                .room("limbo")
                .build());

        assertThat(layout.sections())
                .containsExactly(
                        new MapLayout.Section("Level +1", 1, List.of("attic")),
                        new MapLayout.Section("Level 0", 0, List.of("hall", "hill", "hut")),
                        new MapLayout.Section("Level −1", -1, List.of("cellar")),
                        new MapLayout.Section("Separate part", 0, List.of("isle", "reef")),
                        new MapLayout.Section("No exits in or out", 0, List.of("limbo")));
        assertThat(headingBetween(layout, "hall", "attic")).isEqualTo(Cell.ofCompass("north"));
    }

    @Test
    void oneWayAndConditionalExitsAndRoomsWithNoWayInAreMarked() {
        WorldMap map = new Maps()
                .oneWay("hall", "east", "pit")
                .exit("hall", "north", "vault", WorldMap.Kind.CONDITIONAL)
                .oneWay("vault", "south", "hall")
                .room("limbo")
                .build();
        var drawing = new Drawing(map, MapLayout.of(map), Map.of("limbo", new Point(900, 40)));

        assertThat(drawing.shapes()).extracting(Shape::ink).containsOnlyOnce(Ink.MARK, Ink.EXIT, Ink.CONDITIONAL_EXIT);
        assertThat(drawing.shapes())
                .filteredOn(shape -> shape.ink() == Ink.UNENTERED_ROOM)
                .singleElement()
                .returns("limbo", Shape::room)
                .returns(new Point(900, 40), shape -> shape.bounds().centre());
    }
}
