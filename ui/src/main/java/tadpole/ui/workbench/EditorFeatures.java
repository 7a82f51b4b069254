package tadpole.ui.workbench;

import javafx.beans.value.ObservableValue;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.files.FilesPane;
import tadpole.ui.session.RunState;
import tadpole.ui.source.SourcePane;

/** The source tabs, and the ways to find a place in them. */
final class EditorFeatures {
    private EditorFeatures() {}

    static SourcePane install(Workbench workbench, Contributions window) {
        var sources = new SourcePane(
                workbench.sources(),
                workbench.session(),
                workbench.breakpoints(),
                workbench.services().threads(),
                workbench.services().dialogs()::chooseFolder);
        ObservableValue<Boolean> editing = sources.hasEditor();
        window.command(Command.of("close-tab", "Close Tab", sources::closeTab)
                .in(MenuGroup.FILE_CLOSE)
                .withKeys("Shortcut+W")
                .enabledWhen(sources.hasTab()));
        window.command(Command.of("find", "Find…", sources::find)
                .in(MenuGroup.EDIT_FIND)
                .withKeys("Shortcut+F")
                .enabledWhen(editing));
        window.command(Command.of("find-next", "Find Next", sources::findNext)
                .in(MenuGroup.EDIT_FIND)
                .withKeys("F3")
                .enabledWhen(editing));
        window.command(Command.of("find-previous", "Find Previous", sources::findPrevious)
                .in(MenuGroup.EDIT_FIND)
                .withKeys("Shift+F3")
                .enabledWhen(editing));
        window.command(Command.of("go-to-line", "Go to Line…", sources::goToLine)
                .in(MenuGroup.NAVIGATE_SOURCE)
                .withKeys("Shortcut+G")
                .enabledWhen(editing));

        var files = new FilesPane(workbench.session(), sources::open);
        window.pane(PaneSpec.shown("files", "Files", Dock.LEFT, files));
        window.command(Command.of("go-to-file", "Go to File…", () -> {
                    window.reveal("files");
                    files.focusFilter();
                })
                .in(MenuGroup.NAVIGATE_SOURCE)
                .withKeys("Shortcut+P")
                .enabledWhen(workbench.session().state().map(state -> state != RunState.NO_GAME)));
        return sources;
    }
}
