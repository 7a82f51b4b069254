package tadpole.ui.map;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.WorldMap;
import tadpole.debugger.chart.Drawing;
import tadpole.debugger.chart.Point;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.SavedState;

/** The drawing of the map, the room that is chosen, the search, and the rooms that the author has moved. */
public final class MapViewModel {
    /** Dragged rooms snap to a grid that the laid-out rooms are on too, so that lines can be made straight. */
    private static final double SNAP = 4;

    /** Far beyond any map, and well within what can be drawn. */
    private static final double FURTHEST = 1e6;

    /**
     * How to show a line of source.
     *
     * @param ofGame for a line as the open game knows it, which edits may since have moved
     * @param ofBuild for a line of a later build
     */
    public record Navigation(Consumer<SourceLocation> ofGame, Consumer<SourceLocation> ofBuild) {}

    private final WorldWatcher world;
    private final RoomPlayer player;
    private final Navigation navigation;
    private final LatestOnly<Drawing> drawings;
    private final IndexTree index = new IndexTree();
    private final Map<String, Point> moved = new TreeMap<>();
    private final BooleanProperty hasMoved = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Drawing>> drawing = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<WorldMap.Room>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<String>> matches = new SimpleObjectProperty<>(List.of());
    private final StringProperty words = new SimpleStringProperty("");
    private final StringProperty remark = new SimpleStringProperty("");

    public MapViewModel(WorldWatcher world, RoomPlayer player, Navigation navigation, Threads threads) {
        this.world = world;
        this.player = player;
        this.navigation = navigation;
        drawings = new LatestOnly<>(
                threads, drawn -> drawing.set(Optional.of(drawn)), failure -> remark.set(Failures.describe(failure)));
        world.sight().subscribe(this::show);
        words.subscribe(text -> {
            index.search(text);
            matches.set(index.matchingRooms());
        });
    }

    BooleanProperty showing() {
        return world.showing();
    }

    ObservableValue<String> placeholder() {
        return world.placeholder();
    }

    ObservableValue<Optional<Drawing>> drawing() {
        return drawing;
    }

    IndexTree index() {
        return index;
    }

    ObservableValue<Optional<WorldMap.Room>> selected() {
        return selected;
    }

    StringProperty words() {
        return words;
    }

    /** The rooms that the search has found. */
    ObservableValue<List<String>> matches() {
        return matches;
    }

    /** A line about the map as a whole. */
    ObservableValue<String> remark() {
        return remark;
    }

    ObservableValue<Boolean> hasMoved() {
        return hasMoved;
    }

    private Optional<WorldMap> map() {
        return world.sight().getValue().map(sight -> sight.survey().map());
    }

    private void show(Optional<WorldWatcher.Sight> sight) {
        index.show(sight.map(seen -> seen.survey().index()).orElse(List.of()));
        matches.set(index.matchingRooms());
        selected.set(selected.get().flatMap(room -> map().flatMap(map -> map.room(room.id()))));
        remark.set(sight.map(MapViewModel::remarkOn).orElse(""));
        redraw();
    }

    private static String remarkOn(WorldWatcher.Sight sight) {
        WorldMap map = sight.survey().map();
        if (!map.gaps().isEmpty()) {
            return String.join(" ", map.gaps());
        }
        String rooms = map.rooms().size() == 1 ? "1 room" : map.rooms().size() + " rooms";
        if (sight.moment() != WorldWatcher.Moment.RUN) {
            return rooms + ", as the game opens";
        }
        return rooms
                + Optional.ofNullable(map.player())
                        .flatMap(map::room)
                        .map(room -> ". The player is in " + room.name())
                        .orElse(". The player is in none");
    }

    private void redraw() {
        hasMoved.set(!moved.isEmpty());
        world.sight()
                .getValue()
                .ifPresentOrElse(
                        sight -> {
                            Map<String, Point> places = Map.copyOf(moved);
                            drawings.ask(() -> CompletableFuture.supplyAsync(
                                    () -> new Drawing(sight.survey().map(), sight.layout(), places)));
                        },
                        () -> {
                            drawings.forget();
                            drawing.set(Optional.empty());
                        });
    }

    void select(String room) {
        selected.set(map().flatMap(map -> map.room(room)));
    }

    void selectNothing() {
        selected.set(Optional.empty());
    }

    void selectPlayersRoom() {
        map().map(WorldMap::player).ifPresent(this::select);
    }

    void selectNextMatch() {
        List<String> rooms = matches.get();
        if (!rooms.isEmpty()) {
            int now = selected.get().map(room -> rooms.indexOf(room.id())).orElse(-1);
            select(rooms.get((now + 1) % rooms.size()));
        }
    }

    /** Chooses the nearest room in a direction on the page, or the player's if none is chosen yet. */
    void selectNeighbour(int dx, int dy) {
        if (drawing.get().isEmpty()) {
            return;
        }
        Drawing drawn = drawing.get().get();
        List<String> rooms = drawn.map().rooms().stream().map(WorldMap.Room::id).toList();
        Optional<String> chosen = selected.get().map(WorldMap.Room::id).filter(rooms::contains);
        if (chosen.isEmpty()) {
            Optional.ofNullable(drawn.map().player())
                    .or(() -> rooms.stream().findFirst())
                    .ifPresent(this::select);
            return;
        }
        Point from = drawn.boxOf(chosen.get()).centre();
        rooms.stream()
                .map(room -> Map.entry(room, effort(from, drawn.boxOf(room).centre(), dx, dy)))
                .filter(entry -> Double.isFinite(entry.getValue()))
                .min(Comparator.comparingDouble(Map.Entry::getValue))
                .ifPresent(nearest -> select(nearest.getKey()));
    }

    private static double effort(Point from, Point to, int dx, int dy) {
        double ahead = (to.x() - from.x()) * dx + (to.y() - from.y()) * dy;
        double aside = Math.abs((to.x() - from.x()) * dy + (to.y() - from.y()) * dx);
        return ahead > 0 ? ahead + 3 * aside : Double.POSITIVE_INFINITY;
    }

    void showSource() {
        selected.get().map(WorldMap.Room::source).ifPresent(this::showSource);
    }

    void showSource(SourceLocation location) {
        boolean isNewer = world.sight()
                .getValue()
                .filter(sight -> sight.moment() == WorldWatcher.Moment.NEWER_BUILD)
                .isPresent();
        (isNewer ? navigation.ofBuild() : navigation.ofGame()).accept(location);
    }

    void playToSelected() {
        selected.get().ifPresent(room -> world.sight().getValue().ifPresent(sight -> player.playTo(room, sight)));
    }

    /** Puts the middle of a room at a point. */
    void move(String room, Point centre) {
        moved.put(room, new Point(Math.rint(centre.x() / SNAP) * SNAP, Math.rint(centre.y() / SNAP) * SNAP));
        redraw();
    }

    void nudgeSelected(double dx, double dy) {
        selected.get().map(WorldMap.Room::id).ifPresent(room -> world.sight()
                .getValue()
                .map(sight -> moved.getOrDefault(room, sight.layout().centres().get(room)))
                .ifPresent(centre -> move(room, centre.plus(dx, dy))));
    }

    void putRoomsBack() {
        moved.clear();
        redraw();
    }

    /** The rooms that were moved. One that the game no longer has is kept, as it may come back. */
    public SavedState savedPlaces() {
        return new SavedState(
                () -> moved.entrySet().stream()
                        .map(place -> Map.of(
                                "room", place.getKey(),
                                "x", String.valueOf(place.getValue().x()),
                                "y", String.valueOf(place.getValue().y())))
                        .toList(),
                rows -> {
                    moved.clear();
                    for (Map<String, String> row : rows) {
                        moved.put(
                                Objects.requireNonNull(row.get("room")),
                                new Point(coordinate(row, "x"), coordinate(row, "y")));
                    }
                    redraw();
                });
    }

    private static double coordinate(Map<String, String> row, String name) {
        double value = Double.parseDouble(row.getOrDefault(name, ""));
        if (Double.isNaN(value) || Math.abs(value) > FURTHEST) {
            throw new IllegalArgumentException("a room cannot be at " + value);
        }
        return value;
    }
}
