package tadpole.ui.session;

import tadpole.debugger.DebugListener;
import tadpole.debugger.DebugSession;
import tadpole.debugger.Launch;

/** Loads a game. Called in the background. */
@FunctionalInterface
public interface SessionFactory {
    /** Throws {@link DebugException}, with a message for the user, if the file is not a game that can be run. */
    DebugSession open(Launch launch, DebugListener listener);
}
