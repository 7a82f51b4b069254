package tadpole.ui.workbench;

import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleBooleanProperty;
import tadpole.debugger.Launch;
import tadpole.debugger.Message;
import tadpole.debugger.SourceLocation;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.controls.Sheets;
import tadpole.ui.game.GamePane;
import tadpole.ui.game.SourceActions;
import tadpole.ui.session.RunState;
import tadpole.ui.source.CodeAdder;

/** The pane in which the game is played. */
final class GameFeatures {
    private static final Map<String, String> TEXT_ONLY = Map.of("display", "text");

    private record Editing(Workbench workbench) implements SourceActions {
        @Override
        public void select(SourceLocation location, int column, int length) {
            workbench.sources().editLineOfGame(location, column, length);
        }

        @Override
        public void insert(Message.Way way) {
            var adder = new CodeAdder(workbench.sources(), workbench.notices());
            workbench.session().game().getValue().ifPresent(game -> adder.add(game, way.object(), way.code()));
        }
    }

    private GameFeatures() {}

    static void install(Workbench workbench, Contributions window, Sheets sheets) {
        var game = new GamePane(
                workbench.session(),
                workbench.services().threads(),
                workbench.runner()::go,
                new Editing(workbench),
                sheets);
        window.stylesheet(GamePane.class, "game.css");
        window.pane(PaneSpec.shown("game", "Game", Dock.RIGHT, game));
        workbench.whenAskedToPlay(() -> {
            window.reveal("game");
            game.takeFocusAtNextPrompt();
        });
        window.command(Command.of("go-to-game", "Go to Game Input", () -> {
                    window.reveal("game");
                    game.focusInput();
                })
                .in(MenuGroup.NAVIGATE_PANES)
                .withKeys("Shortcut+I")
                .enabledWhen(workbench.session().state().map(RunState::live)));
        window.command(Command.of("follow-game-link", "Follow a Link in the Game…", () -> {
                    window.reveal("game");
                    game.chooseLink();
                })
                .in(MenuGroup.NAVIGATE_PANES)
                .withKeys("Shortcut+Shift+L")
                .enabledWhen(workbench.session().state().map(RunState::live)));
        offerTextOnly(workbench, window);
    }

    private static void offerTextOnly(Workbench workbench, Contributions window) {
        var textOnly = new SimpleBooleanProperty();
        textOnly.subscribe(on -> workbench.session().setDisplay(on ? Launch.Display.TEXT : Launch.Display.HTML));
        window.remember(
                "screen",
                new SavedState(
                        () -> textOnly.get() ? List.of(TEXT_ONLY) : List.of(),
                        rows -> textOnly.set(rows.contains(TEXT_ONLY))));
        window.command(Command.of("text-only-game", "Text-Only Game", () -> {
                    textOnly.set(!textOnly.get());
                    reopen(workbench);
                })
                .in(MenuGroup.VIEW_OPTIONS)
                .checkedWhen(textOnly));
    }

    /** A game asks what kind of interpreter it has only as it starts. */
    private static void reopen(Workbench workbench) {
        if (workbench.session().state().getValue().live()) {
            workbench.playthroughs().resumeOnUsualScreen();
        }
    }
}
