package tadpole.ui.workbench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import tadpole.debugger.StepKind;
import tadpole.ui.files.FilesPane;
import tadpole.ui.game.GamePane;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;
import tadpole.ui.source.SourcePane;

/** The table of commands, with their keys and the states in which they apply. */
final class Commands {
    private final Map<String, Command> byId = new LinkedHashMap<>();

    Commands(Workbench workbench, SourcePane sources, FilesPane files, GamePane game, Runnable quit) {
        SessionModel session = workbench.session();
        ObservableValue<Boolean> always = new SimpleBooleanProperty(true);
        ObservableValue<Boolean> loaded = session.state().map(state -> state != RunState.NO_GAME);
        ObservableValue<Boolean> live = session.state().map(RunState::live);
        ObservableValue<Boolean> executing = session.state().map(RunState::executing);
        ObservableValue<Boolean> idle = session.state().map(state -> state != RunState.NO_GAME && !state.executing());
        ObservableValue<Boolean> canStep = session.state().map(state -> session.debuggable() && !state.executing());
        ObservableValue<Boolean> canStepOut =
                session.state().map(state -> session.debuggable() && state == RunState.STOPPED);
        ObservableValue<Boolean> editing = sources.hasEditor();

        add("open", "Open Game…", always, workbench::chooseGame, "Shortcut+O");
        add("reload", "Reload Game", loaded, workbench::reloadGame, "Shortcut+R");
        add("close-tab", "Close Tab", sources.hasTab(), sources::closeTab, "Shortcut+W");
        add("quit", "Quit", always, quit, "Shortcut+Q");

        add("find", "Find…", editing, sources::find, "Shortcut+F");
        add("find-next", "Find Next", editing, sources::findNext, "F3");
        add("find-previous", "Find Previous", editing, sources::findPrevious, "Shift+F3");
        add("go-to-line", "Go to Line…", editing, sources::goToLine, "Shortcut+G");
        add("go-to-file", "Go to File…", loaded, files::focusFilter, "Shortcut+P");
        add("go-to-game", "Go to Game Input", live, game::focusInput, "Shortcut+I");

        add(
                "go",
                "Run or Continue",
                idle,
                () -> {
                    session.go();
                    game.takeFocusAtNextPrompt();
                },
                "F5");
        add("pause", "Pause", executing, session::pause, "F6", "Ctrl+Pause");
        add("stop", "Stop", live, session::terminate, "Shift+F5");
        add("restart", "Restart", loaded, session::restart, "Shortcut+Shift+F5");
        add("step-over", "Step Over", canStep, () -> session.step(StepKind.OVER), "F10");
        add("step-into", "Step Into", canStep, () -> session.step(StepKind.INTO), "F11");
        add("step-out", "Step Out", canStepOut, () -> session.step(StepKind.OUT), "Shift+F11");
        add("toggle-breakpoint", "Toggle Breakpoint", editing, sources::toggleBreakpoint, "F9");
        add(
                "remove-breakpoints",
                "Remove All Breakpoints",
                loaded,
                workbench.breakpoints()::removeAll,
                "Shortcut+Shift+F9");
    }

    Command get(String id) {
        return Objects.requireNonNull(byId.get(id), id);
    }

    /**
     * Meant as a filter on the scene, because menu accelerators come last: the menu bar would take F10 for itself, and
     * a text control would take some of the others.
     */
    void keyPressed(KeyEvent event) {
        for (Command command : byId.values()) {
            if (command.keys().stream().anyMatch(key -> key.match(event))) {
                event.consume();
                if (command.enabled().getValue()) {
                    command.action().run();
                }
                return;
            }
        }
    }

    private void add(String id, String name, ObservableValue<Boolean> enabled, Runnable action, String... keys) {
        byId.put(
                id,
                new Command(
                        id, name, Stream.of(keys).map(KeyCombination::valueOf).toList(), enabled, action));
    }
}
