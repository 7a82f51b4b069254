package tadpole.ui.layout;

import java.util.HashMap;
import java.util.Map;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.PaneSpec;

/** What the window is arranged for. Each layout says how it starts out, before the user has moved anything. */
public enum Layout {
    /** The game at full height, and under the editor one dock with whatever else is asked for. */
    WRITING("Writing", "writingLayout"),
    /** Three docks across the bottom, for the stack, the variables and the rest. */
    DEBUGGING("Debugging", "layout"),
    /** The game alone. It stands in for {@link #WRITING} when the game has no source. */
    PLAYING("Playing", "playingLayout");

    public static final String GAME = "game";
    static final String PLAYTHROUGHS = "playthroughs";

    /** The editor has the same size in each layout, so that its text holds still at a switch. */
    private static final Map<String, Double> COMMON_WEIGHTS = Map.ofEntries(
            Map.entry(Dock.LEFT.name(), 16.0),
            Map.entry(Dock.EDITOR.name(), 52.0),
            Map.entry(Dock.RIGHT.name(), 32.0),
            Map.entry(Arrangement.TOP, 58.0),
            Map.entry(Arrangement.BOTTOM, 42.0),
            Map.entry(Dock.BOTTOM_LEFT.name(), 25.0),
            Map.entry(Dock.BOTTOM_MIDDLE.name(), 30.5),
            Map.entry(Dock.BOTTOM_RIGHT.name(), 44.5));

    private final String title;
    private final String savedAs;

    Layout(String title, String savedAs) {
        this.title = title;
        this.savedAs = savedAs;
    }

    public String title() {
        return title;
    }

    /** The name of its rows in a workspace. */
    String savedAs() {
        return savedAs;
    }

    /** Whether the right dock reaches the foot of the window, so that the bottom docks end beside it. */
    boolean hasTallRight() {
        return this != DEBUGGING;
    }

    Map<String, Double> firstWeights() {
        Map<String, Double> weights = new HashMap<>(COMMON_WEIGHTS);
        weights.put(Arrangement.MAIN, this == PLAYING ? 32.0 : 68.0);
        return weights;
    }

    Dock firstDockOf(String pane, Dock asked) {
        if (this == DEBUGGING) {
            // The widest dock, where it can be read beside the stack and the variables.
            return isLeading(pane) ? Dock.BOTTOM_RIGHT : asked;
        }
        return switch (asked) {
            case LEFT, EDITOR -> asked;
            // The game has its dock to itself, so that nothing can come up in front of it.
            case RIGHT -> pane.equals(GAME) ? Dock.RIGHT : Dock.EDITOR;
            case BOTTOM_LEFT, BOTTOM_MIDDLE, BOTTOM_RIGHT -> Dock.BOTTOM_LEFT;
        };
    }

    boolean showsAtFirst(String pane, PaneSpec.Presence presence) {
        return switch (this) {
            case WRITING -> presence == PaneSpec.Presence.SHOWN;
            case DEBUGGING -> presence != PaneSpec.Presence.HIDDEN;
            case PLAYING -> pane.equals(GAME) || pane.equals(Arrangement.EDITOR_PANE);
        };
    }

    /** Whether a pane has the first tab of the dock that it starts in. */
    static boolean isLeading(String pane) {
        return pane.equals(PLAYTHROUGHS);
    }

    /** The pane that takes a place which the user of an older workspace chose. Where the Timeline began, it would be cramped. */
    static String successorOf(String pane, String dock) {
        return pane.equals("timeline") && !dock.equals(Dock.BOTTOM_LEFT.name()) ? PLAYTHROUGHS : pane;
    }
}
