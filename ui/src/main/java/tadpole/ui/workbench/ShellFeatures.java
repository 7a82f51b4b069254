package tadpole.ui.workbench;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import tadpole.ui.build.BuildCommands;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.problems.ProblemsPane;
import tadpole.ui.project.ProjectFeature;

/** Opening and building projects, and finding one's way in the window. */
final class ShellFeatures {
    private ShellFeatures() {}

    static void install(Workbench workbench, Shell shell) {
        Services services = workbench.services();
        var projects = new ProjectFeature(
                workbench.project(), workbench.settings(), shell.sheets, services.dialogs(), services.threads());
        installOpening(workbench.opener(), projects, shell);
        projects.install(
                shell,
                workbench.session(),
                workbench.notices(),
                workbench.sources()::edit,
                new ProjectFeature.Scripts(
                        workbench.playthroughs().scriptFiles(), workbench.playthroughs()::playScript));
        ProblemsPane.install(shell, workbench.problems(), problem -> workbench
                .sources()
                .edit(problem.location(), problem.column(), problem.length()));
        BuildCommands.install(
                shell,
                workbench.builds(),
                workbench.runner(),
                workbench.project().isOpen());
        RunCommands.install(workbench, shell);

        installNavigation(shell);
        LayoutFeatures.install(workbench, shell);
    }

    private static void installOpening(Opener opener, ProjectFeature projects, Shell shell) {
        ObservableValue<Boolean> isOpen = opener.opened().map(Optional::isPresent);
        shell.command(Command.of("new-project", "New Project…", () -> projects.newProject(opener::open))
                .in(MenuGroup.FILE_OPEN)
                .withKeys("Shortcut+Shift+N"));
        shell.command(Command.of("open", "Open…", opener::choose)
                .in(MenuGroup.FILE_OPEN)
                .withKeys("Shortcut+O")
                .onToolbar(MaterialDesignF.FOLDER_OPEN_OUTLINE));
        shell.command(
                Command.of("welcome", "Welcome Page", () -> opener.welcoming().set(true))
                        .in(MenuGroup.FILE_OPEN));
        shell.command(Command.of("reload", "Reload", opener::reload)
                .in(MenuGroup.FILE_CLOSE)
                .withKeys("Shortcut+R")
                .enabledWhen(isOpen));
        shell.command(Command.of("close-project", "Close Project", opener::close)
                .in(MenuGroup.FILE_CLOSE)
                .enabledWhen(isOpen));
    }

    private static void installNavigation(Shell shell) {
        shell.command(Command.of("commands", "Find a Command…", () -> Palette.show(shell.sheets, shell.commands.all()))
                .in(MenuGroup.VIEW_COMMANDS)
                .withKeys("Shortcut+Shift+P", "F1"));
        shell.command(Command.of("go-to-editor", "Go to Editor", shell.docks::focusEditor)
                .in(MenuGroup.NAVIGATE_PANES)
                .withKeys("Shortcut+1"));
        shell.command(Command.of("go-to-project", "Go to Project", () -> shell.docks.focus("project"))
                .in(MenuGroup.NAVIGATE_PANES)
                .withKeys("Shortcut+Shift+E"));
        shell.command(Command.of("go-to-problems", "Go to Problems", () -> shell.docks.focus(ProblemsPane.ID))
                .in(MenuGroup.NAVIGATE_PANES)
                .withKeys("Shortcut+Shift+M"));
    }
}
