package tadpole.ui.workbench;

import java.util.function.Consumer;
import tadpole.debugger.SourceLocation;
import tadpole.ui.breakpoints.BreakpointsPane;
import tadpole.ui.common.Threads;
import tadpole.ui.contribution.Command;
import tadpole.ui.contribution.Contributions;
import tadpole.ui.contribution.Dock;
import tadpole.ui.contribution.MenuGroup;
import tadpole.ui.contribution.PaneSpec;
import tadpole.ui.log.LogPane;
import tadpole.ui.session.RunState;
import tadpole.ui.session.SessionModel;
import tadpole.ui.source.SourcePane;
import tadpole.ui.stack.CallStackPane;
import tadpole.ui.variables.VariablesPane;

/** The panes that look inside a game. */
final class DebuggerFeatures {
    private DebuggerFeatures() {}

    static void install(Workbench workbench, Contributions window, SourcePane editor) {
        SessionModel session = workbench.session();
        Threads threads = workbench.services().threads();
        Consumer<SourceLocation> navigate = workbench.sources()::show;

        var stack = new CallStackPane(session, threads, workbench.notices(), navigate);
        var breakpoints = new BreakpointsPane(workbench.breakpoints(), navigate);
        window.pane(PaneSpec.shown("stack", "Call stack", Dock.BOTTOM_LEFT, stack));
        window.pane(PaneSpec.shown("breakpoints", "Breakpoints", Dock.BOTTOM_LEFT, breakpoints));
        window.pane(PaneSpec.shown("variables", "Variables", Dock.BOTTOM_MIDDLE, new VariablesPane(session, threads)));
        window.pane(PaneSpec.shown("log", "Debug log", Dock.BOTTOM_RIGHT, new LogPane(session, navigate)));

        window.command(Command.of("toggle-breakpoint", "Toggle Breakpoint", editor::toggleBreakpoint)
                .in(MenuGroup.DEBUG_BREAKPOINTS)
                .withKeys("F9")
                .enabledWhen(editor.hasEditor()));
        window.command(Command.of("remove-breakpoints", "Remove All Breakpoints", workbench.breakpoints()::removeAll)
                .in(MenuGroup.DEBUG_BREAKPOINTS)
                .withKeys("Shortcut+Shift+F9")
                .enabledWhen(session.state().map(state -> state != RunState.NO_GAME)));
    }
}
