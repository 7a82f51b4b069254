package tadpole.ui.workbench;

import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.game.GamePane;
import tadpole.ui.session.RunState;

/** The pane in which the game is played. */
final class GameFeatures {
    private GameFeatures() {}

    static void install(Workbench workbench, Contributions window) {
        var game = new GamePane(workbench.session());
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
    }
}
