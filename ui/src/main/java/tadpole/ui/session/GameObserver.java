package tadpole.ui.session;

import java.util.List;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;

/** Receives what the game produces, in batches, on the UI thread. */
public interface GameObserver {
    /** The game cleared its screen, or a new run began. */
    default void screenCleared() {}

    default void output(String text) {}

    default void logged(List<LogEntry> entries) {}

    default void inputRequested(InputKind kind) {}
}
