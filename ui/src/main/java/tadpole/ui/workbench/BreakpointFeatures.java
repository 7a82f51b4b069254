package tadpole.ui.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.BreakpointStatus;
import tadpole.debugger.SourceLocation;
import tadpole.ui.breakpoints.BreakpointEditor;
import tadpole.ui.breakpoints.BreakpointsPane;
import tadpole.ui.breakpoints.BreakpointsViewModel;
import tadpole.ui.common.Failures;
import tadpole.ui.common.Notice;
import tadpole.ui.common.Notices;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.controls.Sheets;
import tadpole.ui.session.FiltersModel;
import tadpole.ui.session.SessionModel;
import tadpole.ui.source.SourcePane;
import tadpole.ui.source.SourcePoint;

/** Breakpoints, and the other commands that act on a line of source. */
final class BreakpointFeatures {
    private final Workbench workbench;
    private final SessionModel session;
    private final BreakpointsViewModel breakpoints;
    private final BreakpointEditor forms;
    private final SourcePane editor;
    private final Notices.Slot refusal;

    private BreakpointFeatures(Workbench workbench, Sheets sheets, SourcePane editor) {
        this.workbench = workbench;
        this.editor = editor;
        session = workbench.session();
        breakpoints = workbench.breakpoints();
        forms = new BreakpointEditor(breakpoints, sheets);
        refusal = workbench.notices().newSlot();
        session.state().subscribe(state -> refusal.clear());
    }

    static void install(Workbench workbench, Shell window, SourcePane editor, FiltersModel filters) {
        var features = new BreakpointFeatures(workbench, window.sheets, editor);
        features.addBreakpoints(window, filters);
        features.addMoves(window);
    }

    private void addBreakpoints(Contributions window, FiltersModel filters) {
        window.remember("breakpoints", new SavedState(breakpoints::save, breakpoints::restore));
        var pane = new BreakpointsPane(forms, filters, workbench.sources()::show);
        window.pane(PaneSpec.debugging("breakpoints", "Breakpoints", Dock.BOTTOM_LEFT, pane));
        editor.hooks().whenLinesMove(breakpoints::linesMoved);
        editor.hooks().gutterMenu(this::breakpointItems);
        Stream.of(
                        atCaret("toggle-breakpoint", "Toggle Breakpoint", breakpoints::toggle)
                                .withKeys("F9"),
                        atCaret("edit-line-breakpoint", "Edit Breakpoint…", forms::editAt)
                                .withKeys("Shift+F9"),
                        atCaret("enable-breakpoint", "Enable or Disable Breakpoint", this::toggleEnabled)
                                .withKeys("Shortcut+F9"),
                        Command.of("new-breakpoint", "New Breakpoint…", () -> {
                                    window.reveal("breakpoints");
                                    forms.create();
                                })
                                .withKeys("Shortcut+Shift+B"),
                        Command.of("remove-breakpoints", "Remove All Breakpoints", breakpoints::removeAll)
                                .withKeys("Shortcut+Shift+F9")
                                .enabledWhen(Bindings.isNotEmpty(breakpoints.breakpoints())),
                        DebuggerFeatures.switchFor("stop-on-errors", "Stop on Run-Time Errors", filters.stopOnErrors()))
                .forEach(command -> window.command(command.in(MenuGroup.DEBUG_BREAKPOINTS)));
    }

    private void addMoves(Contributions window) {
        ObservableValue<Boolean> live = session.state().map(state -> state.live() && session.debuggable());
        ObservableValue<Boolean> stopped = session.stop().map(stop -> stop.isPresent() && session.debuggable());
        window.command(atCaret("run-to-cursor", "Run to Cursor", this::runTo)
                .in(MenuGroup.DEBUG_STEP)
                .withKeys("F4")
                .enabledWhen(live));
        window.command(atCaret("set-next-statement", "Set Next Statement", this::setNextStatement)
                .in(MenuGroup.DEBUG_STEP)
                .withKeys("Shift+F4")
                .enabledWhen(stopped));
        Function<SourceLocation, List<MenuItem>> items = line -> List.of(
                DebuggerFeatures.menuItem("Run to Here", live.getValue(), () -> runTo(line)),
                DebuggerFeatures.menuItem(
                        "Make This the Next Statement", stopped.getValue(), () -> setNextStatement(line)));
        editor.hooks().gutterMenu(items);
        editor.hooks().textMenu(point -> items.apply(point.location()));
    }

    private Command atCaret(String id, String title, Consumer<SourceLocation> action) {
        return Command.of(id, title, () -> editor.caret()
                        .map(SourcePoint::location)
                        .ifPresent(action))
                .enabledWhen(editor.hasEditor());
    }

    private List<MenuItem> breakpointItems(SourceLocation line) {
        Optional<BreakpointSpec> present = breakpoints.at(line).map(BreakpointStatus::spec);
        boolean off = present.filter(spec -> !spec.enabled()).isPresent();
        return List.of(
                DebuggerFeatures.menuItem(
                        present.isPresent() ? "Remove Breakpoint" : "Add Breakpoint",
                        true,
                        () -> breakpoints.toggle(line)),
                DebuggerFeatures.menuItem("Condition or Log Message…", true, () -> forms.editAt(line)),
                DebuggerFeatures.menuItem(
                        off ? "Enable Breakpoint" : "Disable Breakpoint",
                        present.isPresent(),
                        () -> toggleEnabled(line)));
    }

    private void toggleEnabled(SourceLocation line) {
        breakpoints.at(line).map(BreakpointStatus::spec).ifPresent(breakpoints::toggleEnabled);
    }

    private void runTo(SourceLocation line) {
        session.service().ifPresent(service -> service.runTo(breakpoints.asBuilt(line)));
    }

    private void setNextStatement(SourceLocation line) {
        session.inspection().getValue().ifPresent(game -> workbench
                .services()
                .threads()
                .whenDone(
                        game.service().setNextStatement(game.stop(), breakpoints.asBuilt(line)),
                        moved -> {},
                        failure -> refusal.show(
                                Notice.warning(Failures.describe(failure)).passing())));
    }
}
