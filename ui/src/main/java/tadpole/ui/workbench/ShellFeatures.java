package tadpole.ui.workbench;

import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.session.RunState;

/** Opening games, and arranging the window. */
final class ShellFeatures {
    private ShellFeatures() {}

    static void install(Workbench workbench, Shell shell) {
        shell.command(Command.of("open", "Open…", workbench::chooseGame)
                .in(MenuGroup.FILE_OPEN)
                .withKeys("Shortcut+O")
                .onToolbar(MaterialDesignF.FOLDER_OPEN_OUTLINE));
        shell.command(Command.of("reload", "Reload Game", workbench::reloadGame)
                .in(MenuGroup.FILE_CLOSE)
                .withKeys("Shortcut+R")
                .enabledWhen(workbench.session().state().map(state -> state != RunState.NO_GAME)));
        shell.command(Command.of("reset-layout", "Reset Layout", shell.arrangement::reset)
                .in(MenuGroup.VIEW_LAYOUT));
        RunCommands.install(workbench, shell);
    }
}
