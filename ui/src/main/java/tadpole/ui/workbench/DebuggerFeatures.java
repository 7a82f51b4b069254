package tadpole.ui.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.StepKind;
import tadpole.debugger.StopReason;
import tadpole.ui.browser.BrowserPane;
import tadpole.ui.common.Threads;
import tadpole.ui.console.ConsolePane;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.contribution.SavedState;
import tadpole.ui.controls.Controls;
import tadpole.ui.disassembly.DisassemblyPane;
import tadpole.ui.log.LogPane;
import tadpole.ui.profiler.ProfilerPane;
import tadpole.ui.profiler.ProfilerViewModel;
import tadpole.ui.session.FiltersModel;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;
import tadpole.ui.source.Note;
import tadpole.ui.source.SourcePane;
import tadpole.ui.source.SourcePoint;
import tadpole.ui.stack.CallStackPane;
import tadpole.ui.variables.ValueContext;
import tadpole.ui.variables.ValueDetail;
import tadpole.ui.variables.VariablesPane;
import tadpole.ui.watches.ExpressionAt;
import tadpole.ui.watches.HoverValues;
import tadpole.ui.watches.WatchesPane;
import tadpole.ui.watches.WatchesViewModel;

/** The panes that look inside a game, and their commands. */
final class DebuggerFeatures {
    private DebuggerFeatures() {}

    static void install(Workbench workbench, Shell window, SourcePane editor) {
        SessionModel session = workbench.session();
        Threads threads = workbench.services().threads();
        Consumer<SourceLocation> navigate = workbench.sources()::showLineOfGame;
        window.stylesheet(DebuggerFeatures.class, "debugger.css");

        var filters = new FiltersModel(session);
        window.remember("filters", new SavedState(filters::save, filters::restore));
        var stack = new CallStackPane(session, threads, workbench.notices(), filters, navigate);
        window.pane(PaneSpec.debugging("stack", "Call stack", Dock.BOTTOM_LEFT, stack));

        BreakpointFeatures.install(workbench, window, editor, filters);
        TravelFeatures.install(workbench, window);
        var log = new LogPane(session, threads, workbench.breakpoints().armed(), navigate);
        window.pane(PaneSpec.debugging("log", "Debug log", Dock.BOTTOM_RIGHT, log));
        window.docks.showCount("log", log.unseen());
        installValues(workbench, window, editor);
        installStepIntoChoice(workbench, window, editor);
        installDisassembly(workbench, window);
        installProfiler(workbench, window);
        window.command(
                switchFor("my-code-only", "My Code Only", filters.myCodeOnly()).in(MenuGroup.DEBUG_STEP));
    }

    static Command switchFor(String id, String title, BooleanProperty setting) {
        return Command.of(id, title, () -> setting.set(!setting.get())).checkedWhen(setting);
    }

    static MenuItem menuItem(String title, boolean enabled, Runnable action) {
        var item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setDisable(!enabled);
        item.setOnAction(event -> action.run());
        return item;
    }

    private static void installValues(Workbench workbench, Contributions window, SourcePane editor) {
        SessionModel session = workbench.session();
        Threads threads = workbench.services().threads();
        var watches = new WatchesViewModel();
        window.remember("watches", new SavedState(watches::save, watches::restore));
        Consumer<String> addWatch = expression -> {
            watches.add(expression);
            window.reveal("watches");
        };
        Consumer<BreakpointSpec> addBreakpoint = spec -> {
            workbench.breakpoints().add(spec);
            window.reveal("breakpoints");
        };
        var context = new ValueContext(session, threads, addWatch, addBreakpoint, workbench.sources()::showLineOfGame);

        var watchesPane = new WatchesPane(watches, context);
        var browser = new BrowserPane(context);
        var console = new ConsolePane(session, threads);
        window.pane(PaneSpec.debugging("variables", "Variables", Dock.BOTTOM_MIDDLE, new VariablesPane(context)));
        window.pane(PaneSpec.debugging("watches", "Watches", Dock.BOTTOM_MIDDLE, watchesPane));
        window.pane(PaneSpec.debugging("objects", "Objects", Dock.BOTTOM_MIDDLE, browser));
        window.pane(PaneSpec.debugging("console", "Console", Dock.BOTTOM_RIGHT, console));
        window.command(
                goTo(window, "watches", "Add Watch…", watchesPane::focusEntry).withKeys("Shortcut+Shift+A"));
        window.command(
                goTo(window, "objects", "Find Object…", browser::focusSearch).withKeys("Shortcut+Shift+J"));
        window.command(goTo(window, "console", "Evaluate in Console…", console::focusEntry)
                .withKeys("Shortcut+Shift+Y"));

        var hover = new HoverValues(session);
        editor.hooks().hoverWithDetail(point -> hover.at(point.lineText(), point.column(), point.selection())
                .thenApply(found -> found.map(value -> noteOf(value, context))));
        editor.hooks().textMenu(point -> expressionAt(point).stream()
                .map(expression -> menuItem("Add Watch", true, () -> addWatch.accept(expression)))
                .toList());
    }

    private static Note noteOf(HoverValues.Hover value, ValueContext context) {
        return new Note(value.text(), value.expandable().map(expression -> () -> new ValueDetail(expression, context)));
    }

    private static void installStepIntoChoice(Workbench workbench, Shell window, SourcePane editor) {
        Command choose = new StepIntoChoice(
                        workbench.session(), workbench.services().threads(), workbench.notices(), window.sheets)
                .command();
        window.command(choose);
        editor.hooks()
                .textMenu(point ->
                        choose.isEnabled() ? List.of(menuItem(choose.title(), true, choose.action())) : List.of());
    }

    private static Optional<String> expressionAt(SourcePoint point) {
        return point.selection().isBlank()
                ? ExpressionAt.in(point.lineText(), point.column()).map(ExpressionAt::whole)
                : Optional.of(ExpressionAt.selected(point.selection()));
    }

    private static Command goTo(Contributions window, String paneId, String title, Runnable focus) {
        return Command.of("go-to-" + paneId, title, () -> {
                    window.reveal(paneId);
                    focus.run();
                })
                .in(MenuGroup.DEBUG_INSPECT);
    }

    private static void installDisassembly(Workbench workbench, Shell window) {
        SessionModel session = workbench.session();
        Command step = Command.of("step-instruction", "Step One Instruction", () -> {
                    window.layouts.beginDebugging();
                    window.reveal("disassembly");
                    workbench.runner().step(StepKind.INSTRUCTION);
                })
                .in(MenuGroup.DEBUG_STEP)
                .withKeys("Shortcut+Shift+F10")
                .enabledWhen(session.state().map(state -> state != RunState.NO_GAME && !state.executing()));
        window.command(step);
        var pane =
                new DisassemblyPane(session, workbench.services().threads(), step, workbench.sources()::showLineOfGame);
        window.pane(PaneSpec.hidden("disassembly", "Disassembly", Dock.RIGHT, pane));
        // A release image has nothing else to show of where it has stopped. After a jump, the game's text says more.
        session.stop().subscribe(stop -> {
            if (stop.filter(at -> at.reason() != StopReason.TRAVEL).isPresent() && !session.debuggable()) {
                window.reveal("disassembly");
            }
        });
    }

    private static void installProfiler(Workbench workbench, Contributions window) {
        var model =
                new ProfilerViewModel(workbench.session(), workbench.services().threads());
        window.pane(PaneSpec.hidden(
                "profiler", "Profiler", Dock.RIGHT, new ProfilerPane(model, workbench.sources()::showLineOfGame)));
        model.recording().subscribe((was, recording) -> window.reveal(recording ? "game" : "profiler"));
        window.command(Command.of("profile", "Profile the Game", model::toggle)
                .in(MenuGroup.DEBUG_INSPECT)
                .checkedWhen(model.recording()));
        var stop = new Hyperlink("Stop profiling");
        stop.setId("stop-profiling");
        stop.setMinWidth(Region.USE_PREF_SIZE);
        stop.setOnAction(event -> model.toggle());
        Controls.showWhile(stop, model.recording());
        window.statusItem(stop);
    }
}
