package tadpole.ui.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import tadpole.ui.contribution.Dock;

/** Which panes are shown in which dock, which are in front, and how much room each part has. It needs no window. */
public final class Arrangement {
    static final String EDITOR = "EDITOR";
    static final String TOP = "TOP";
    static final String BOTTOM = "BOTTOM";

    /** Each part's room, relative to the parts that it shares a row or column with. */
    private static final Map<String, Double> FIRST_WEIGHTS = Map.of(
            Dock.LEFT.name(),
            17.0,
            EDITOR,
            53.0,
            Dock.RIGHT.name(),
            30.0,
            TOP,
            68.0,
            BOTTOM,
            32.0,
            Dock.BOTTOM_LEFT.name(),
            28.0,
            Dock.BOTTOM_MIDDLE.name(),
            40.0,
            Dock.BOTTOM_RIGHT.name(),
            32.0);

    private record Docking(Dock dock, boolean shown) {}

    private final Map<String, Docking> firstDockings = new LinkedHashMap<>();
    private final Map<String, Docking> dockings = new LinkedHashMap<>();
    private final Map<Dock, String> fronts = new EnumMap<>(Dock.class);
    private final Map<String, Double> weights = new HashMap<>(FIRST_WEIGHTS);
    private final List<Runnable> observers = new ArrayList<>();
    private Optional<String> enlarged = Optional.empty();

    public void add(String pane, Dock dock, boolean shown) {
        firstDockings.put(pane, new Docking(dock, shown));
        dockings.put(pane, new Docking(dock, shown));
        changed();
    }

    /** Shows a pane in front of the others in its dock. */
    public void reveal(String pane) {
        move(pane, dockOf(pane));
    }

    public void reset() {
        restore(List.of());
    }

    public List<Map<String, String>> save() {
        List<Map<String, String>> rows = new ArrayList<>();
        dockings.forEach((pane, docking) -> rows.add(Map.of(
                "pane",
                pane,
                "dock",
                docking.dock().name(),
                "state",
                !docking.shown() ? "hidden" : pane.equals(fronts.get(docking.dock())) ? "front" : "shown")));
        weights.keySet().stream()
                .sorted()
                .forEach(part -> rows.add(Map.of("part", part, "weight", String.valueOf(weight(part)))));
        return rows;
    }

    /** Panes that the rows do not mention go where they start out, and rows about unknown panes are passed over. */
    public void restore(List<Map<String, String>> rows) {
        dockings.putAll(firstDockings);
        weights.putAll(FIRST_WEIGHTS);
        fronts.clear();
        enlarged = Optional.empty();
        for (Map<String, String> row : rows) {
            String pane = row.getOrDefault("pane", "");
            String part = row.getOrDefault("part", "");
            if (dockings.containsKey(pane)) {
                Dock dock = Dock.valueOf(row.getOrDefault("dock", ""));
                dockings.put(pane, new Docking(dock, !"hidden".equals(row.get("state"))));
                if ("front".equals(row.get("state"))) {
                    fronts.put(dock, pane);
                }
            } else if (weights.containsKey(part)) {
                resize(part, Double.parseDouble(row.getOrDefault("weight", "")));
            }
        }
        changed();
    }

    void observe(Runnable observer) {
        observers.add(observer);
    }

    void move(String pane, Dock dock) {
        dockings.put(pane, new Docking(dock, true));
        fronts.put(dock, pane);
        enlarged = enlarged.filter(dock.name()::equals);
        changed();
    }

    void hide(String pane) {
        dockings.put(pane, new Docking(dockOf(pane), false));
        enlarged = Optional.empty();
        changed();
    }

    /** Gives one part the whole window, until it is asked again or a pane elsewhere is revealed. */
    void toggleEnlarged(String part) {
        enlarged = enlarged.isPresent() ? Optional.empty() : Optional.of(part);
        changed();
    }

    boolean isInSight(String part) {
        return enlarged.map(part::equals).orElse(true);
    }

    Dock dockOf(String pane) {
        return Objects.requireNonNull(dockings.get(pane), pane).dock();
    }

    List<String> shownIn(Dock dock) {
        return dockings.keySet().stream()
                .filter(pane -> new Docking(dock, true).equals(dockings.get(pane)))
                .toList();
    }

    Optional<String> frontOf(Dock dock) {
        List<String> shown = shownIn(dock);
        return Optional.ofNullable(fronts.get(dock)).filter(shown::contains).or(() -> shown.stream()
                .findFirst());
    }

    double weight(String part) {
        return Objects.requireNonNull(weights.get(part), part);
    }

    void resize(String part, double weight) {
        if (weight > 0 && Double.isFinite(weight)) {
            weights.put(part, weight);
        }
    }

    private void changed() {
        observers.forEach(Runnable::run);
    }
}
