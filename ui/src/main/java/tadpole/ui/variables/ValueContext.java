package tadpole.ui.variables;

import java.util.function.Consumer;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.SourceLocation;
import tadpole.ui.common.Threads;
import tadpole.ui.session.SessionModel;

/** What every tree of values needs: the game, and the other features to which a row can be handed. */
public record ValueContext(
        SessionModel session,
        Threads threads,
        Consumer<String> addWatch,
        Consumer<BreakpointSpec> addBreakpoint,
        Consumer<SourceLocation> navigate) {}
