package tadpole.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.scene.Node;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.controls.Sheets;
import tadpole.ui.layout.DockArea;
import tadpole.ui.layout.Layouts;

/** Gathers what the features contribute. */
final class Shell implements Contributions {
    /** These act on the editor, which another pane of its dock may be covering. */
    private static final Set<MenuGroup> ON_THE_SOURCE =
            Set.of(MenuGroup.EDIT_TEXT, MenuGroup.EDIT_FIND, MenuGroup.NAVIGATE_SOURCE);

    final Layouts layouts = new Layouts();
    final DockArea docks = new DockArea(layouts);
    final Sheets sheets = new Sheets();
    final Commands commands = new Commands();
    final List<String> stylesheets = new ArrayList<>();
    final List<Node> statusItems = new ArrayList<>();

    private final Workbench workbench;

    Shell(Workbench workbench) {
        this.workbench = workbench;
        stylesheet(Shell.class, "workbench.css");
        layouts.remember(this::remember);
    }

    @Override
    public void pane(PaneSpec pane) {
        docks.add(pane);
        command(Command.of("show-" + pane.id(), pane.title(), () -> docks.focus(pane.id()))
                .in(MenuGroup.VIEW_PANES));
    }

    @Override
    public void reveal(String paneId) {
        layouts.arrangement().reveal(paneId);
    }

    @Override
    public void command(Command command) {
        boolean needsEditor = command.group().filter(ON_THE_SOURCE::contains).isPresent();
        commands.add(needsEditor ? command.after(() -> layouts.arrangement().uncoverEditor()) : command);
    }

    @Override
    public void stylesheet(Class<?> beside, String name) {
        stylesheets.add(Objects.requireNonNull(beside.getResource(name), name).toExternalForm());
    }

    @Override
    public void statusItem(Node item) {
        statusItems.add(item);
    }

    @Override
    public void remember(String name, SavedState state) {
        workbench.workspaces().remember(name, state);
    }

    @Override
    public void beforeBuilding(Supplier<CompletableFuture<Boolean>> save) {
        workbench.saving().add(save);
    }

    @Override
    public void beforeClosing(Supplier<CompletableFuture<Boolean>> mayClose) {
        workbench.closing().add(mayClose);
    }
}
