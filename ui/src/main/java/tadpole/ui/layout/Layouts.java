package tadpole.ui.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.contribution.SavedState;

/** The arrangement of each layout, and which of them the window has now. It needs no window. */
public final class Layouts {
    private static final Map<String, String> DEBUGGING_CHOSEN = Map.of("layout", Layout.DEBUGGING.name());

    /** The panes that have nothing to show of a game without source. */
    private static final Set<String> SOURCE_PANES = Set.of(Arrangement.EDITOR_PANE, "project", "outline");

    private final Map<Layout, Arrangement> arrangements = new EnumMap<>(Layout.class);
    private final ObjectProperty<Layout> current = new SimpleObjectProperty<>(Layout.WRITING);
    private final ObjectProperty<Layout> undebugged = new SimpleObjectProperty<>(Layout.WRITING);
    private boolean debuggingIsChosen;

    public Layouts() {
        for (Layout layout : Layout.values()) {
            arrangements.put(layout, new Arrangement(layout));
        }
    }

    public ObservableValue<Layout> current() {
        return current;
    }

    /** What the window has when it is not debugging: Writing, or Playing if there is no source. */
    public ObservableValue<Layout> undebugged() {
        return undebugged;
    }

    /** That of the current layout. */
    public Arrangement arrangement() {
        return arrangementOf(current.get());
    }

    /** Switches by hand. Debugging then stays until the user leaves it, even after the project is closed. */
    public void choose(boolean debugging) {
        debuggingIsChosen = debugging;
        current.set(debugging ? Layout.DEBUGGING : undebugged.get());
    }

    /** Switches to Debugging until {@link #endDebugging}. */
    public void beginDebugging() {
        current.set(Layout.DEBUGGING);
    }

    /** Leaves Debugging, unless the user chose it. */
    public void endDebugging() {
        choose(debuggingIsChosen);
    }

    public void setHasSource(boolean hasSource) {
        Layout wanted = hasSource ? Layout.WRITING : Layout.PLAYING;
        if (undebugged.get() != wanted) {
            undebugged.set(wanted);
            arrangementOf(Layout.DEBUGGING).withhold(hasSource ? Set.of() : SOURCE_PANES);
            arrangementOf(Layout.PLAYING).withhold(SOURCE_PANES);
            if (current.get() != Layout.DEBUGGING) {
                current.set(wanted);
            }
        }
    }

    /** Hands over what is kept with a project, each part under its name. */
    public void remember(BiConsumer<String, SavedState> workspace) {
        arrangements.forEach((layout, arrangement) ->
                workspace.accept(layout.savedAs(), new SavedState(arrangement::save, arrangement::restore)));
        workspace.accept(
                "chosenLayout",
                new SavedState(() -> debuggingIsChosen ? List.of(DEBUGGING_CHOSEN) : List.of(), rows -> {
                    setHasSource(true);
                    choose(rows.contains(DEBUGGING_CHOSEN));
                }));
    }

    void add(String pane, Dock dock, PaneSpec.Presence presence) {
        arrangements.forEach((layout, arrangement) ->
                arrangement.add(pane, layout.firstDockOf(pane, dock), layout.showsAtFirst(pane, presence)));
    }

    /** Tells an observer of each change to any arrangement. */
    void observe(Runnable observer) {
        arrangements.values().forEach(arrangement -> arrangement.observe(observer));
    }

    Arrangement arrangementOf(Layout layout) {
        return Objects.requireNonNull(arrangements.get(layout));
    }
}
