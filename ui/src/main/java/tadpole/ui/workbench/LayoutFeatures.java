package tadpole.ui.workbench;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.layout.DockArea;
import tadpole.ui.layout.Layout;
import tadpole.ui.layout.LayoutSwitcher;
import tadpole.ui.layout.Layouts;

/** Switching between the layouts, and arranging the panes of each. */
final class LayoutFeatures {
    static final String SWITCH = "debugging-layout";

    /** Longer than a script takes to answer a prompt, and shorter than a player does. */
    private static final long REST_MILLISECONDS = 400;

    private LayoutFeatures() {}

    static void install(Workbench workbench, Shell shell) {
        Layouts layouts = shell.layouts;
        var unused = new LayoutSwitcher(
                layouts,
                workbench.session(),
                () -> workbench.breakpoints().armed().getValue().stream()
                        .anyMatch(spec -> spec.enabled() && spec.logMessage().isEmpty()),
                CompletableFuture.delayedExecutor(
                        REST_MILLISECONDS,
                        TimeUnit.MILLISECONDS,
                        workbench.services().threads().ui()));
        workbench.sources().whenShown(() -> layouts.arrangement().uncoverEditor());

        Runnable toggle = () -> layouts.choose(layouts.current().getValue() != Layout.DEBUGGING);
        shell.command(Command.of(SWITCH, "Debugging Layout", toggle)
                .in(MenuGroup.VIEW_LAYOUT)
                .withKeys("Shortcut+Shift+D")
                .checkedWhen(layouts.current().map(Layout.DEBUGGING::equals)));
        shell.command(Command.of("hide-pane", "Hide This Pane", shell.docks::hideFocused)
                .in(MenuGroup.VIEW_LAYOUT)
                .withKeys("Shortcut+Shift+W"));
        shell.command(Command.of("enlarge-pane", "Enlarge or Restore This Pane", shell.docks::toggleEnlarged)
                .in(MenuGroup.VIEW_LAYOUT)
                .withKeys("Shortcut+Shift+Enter"));
        shell.command(Command.of("reset-layout", "Reset Layout", () -> layouts.arrangement()
                        .reset())
                .in(MenuGroup.VIEW_LAYOUT));
        for (Dock dock : Dock.values()) {
            String title = "Move This Pane to " + DockArea.describe(dock);
            shell.command(Command.of("move-to-" + dock, title, () -> shell.docks.moveFocused(dock)));
        }
    }
}
