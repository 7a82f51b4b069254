package tadpole.ui.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import tadpole.ui.contribution.Dock;

/**
 * Which panes of one layout are shown in which dock, which are in front, and how much room each part has. It needs no
 * window.
 */
public final class Arrangement {
    /** The editor is a pane that cannot be moved or hidden. */
    static final String EDITOR_PANE = "editor";

    static final String TOP = "TOP";
    static final String BOTTOM = "BOTTOM";

    /** All that lies beside a right dock of full height. */
    static final String MAIN = "MAIN";

    private record Docking(Dock dock, boolean shown) {}

    private final Map<String, Docking> firstDockings = new LinkedHashMap<>();
    private final Map<String, Docking> dockings = new LinkedHashMap<>();
    private final Map<Dock, String> fronts = new EnumMap<>(Dock.class);

    /** Each part's room, relative to the parts that it shares a row or column with. */
    private final Map<String, Double> weights = new HashMap<>();

    private final Set<String> withheld = new HashSet<>();
    private final Layout layout;
    private final List<Runnable> observers = new ArrayList<>();
    private Optional<String> enlarged = Optional.empty();

    Arrangement(Layout layout) {
        this.layout = layout;
        weights.putAll(layout.firstWeights());
    }

    void add(String pane, Dock dock, boolean shown) {
        firstDockings.put(pane, new Docking(dock, shown));
        dockings.put(pane, new Docking(dock, shown));
        changed();
    }

    /** Shows a pane in front of the others in its dock. */
    public void reveal(String pane) {
        Dock dock = docking(pane).dock();
        dockings.put(pane, new Docking(dock, true));
        withheld.remove(pane);
        fronts.put(dockOf(pane), pane);
        enlarged = enlarged.filter(dockOf(pane).name()::equals);
        changed();
    }

    /** Brings the editor before the other panes of its dock, and leaves an enlarged dock as it is. */
    public void uncoverEditor() {
        if (!frontOf(Dock.EDITOR).equals(Optional.of(EDITOR_PANE))) {
            withheld.remove(EDITOR_PANE);
            fronts.put(Dock.EDITOR, EDITOR_PANE);
            changed();
        }
    }

    public void reset() {
        restore(List.of());
    }

    List<Map<String, String>> save() {
        List<Map<String, String>> rows = new ArrayList<>();
        dockings.forEach((pane, docking) -> {
            String state = !docking.shown() ? "hidden" : pane.equals(fronts.get(docking.dock())) ? "front" : "shown";
            if (!pane.equals(EDITOR_PANE)) {
                rows.add(Map.of("pane", pane, "dock", docking.dock().name(), "state", state));
            }
        });
        weights.keySet().stream()
                .sorted()
                .forEach(part -> rows.add(Map.of("part", part, "weight", String.valueOf(weight(part)))));
        return rows;
    }

    /** Panes that the rows do not mention go where they start out, and rows about unknown panes are passed over. */
    void restore(List<Map<String, String>> rows) {
        dockings.putAll(firstDockings);
        weights.putAll(layout.firstWeights());
        fronts.clear();
        enlarged = Optional.empty();
        for (Map<String, String> row : rows) {
            String named = row.getOrDefault("pane", "");
            String pane = dockings.containsKey(named) ? named : Layout.successorOf(named, row.getOrDefault("dock", ""));
            String part = row.getOrDefault("part", "");
            if (dockings.containsKey(pane) && !pane.equals(EDITOR_PANE)) {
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

    /** Leaves out panes that have nothing to show, until they are revealed. Their places are kept. */
    void withhold(Set<String> panes) {
        withheld.clear();
        withheld.addAll(panes);
        changed();
    }

    void move(String pane, Dock dock) {
        dockings.put(pane, new Docking(dock, true));
        reveal(pane);
    }

    void hide(String pane) {
        dockings.put(pane, new Docking(docking(pane).dock(), false));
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
        Dock dock = docking(pane).dock();
        // Where there is no editor, its room goes to the panes that would otherwise cover the game.
        return dock == Dock.RIGHT && withheld.contains(EDITOR_PANE) && !pane.equals(Layout.GAME) ? Dock.EDITOR : dock;
    }

    List<String> shownIn(Dock dock) {
        return dockings.keySet().stream()
                .filter(pane -> docking(pane).shown() && !withheld.contains(pane) && dockOf(pane) == dock)
                .sorted(Comparator.comparing(pane -> !comesFirst(pane)))
                .toList();
    }

    boolean hasTallRight() {
        return layout.hasTallRight();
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

    private boolean comesFirst(String pane) {
        return pane.equals(EDITOR_PANE)
                || (Layout.isLeading(pane) && docking(pane).equals(firstDockings.get(pane)));
    }

    private Docking docking(String pane) {
        return Objects.requireNonNull(dockings.get(pane), pane);
    }

    private void changed() {
        observers.forEach(Runnable::run);
    }
}
