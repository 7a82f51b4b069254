package tadpole.debugger;

/** What a session tells its client. Called in order on the session's worker thread, so none of these may block. */
public interface DebugListener {
    /** A run began, or went on after a stop. The handles of the last stop have expired. */
    default void running() {}

    default void stopped(Stop stop) {}

    default void ended(Ending ending) {}

    /** The game's text, formatted but not wrapped. Typed input is not echoed. */
    default void output(String text) {}

    default void screenCleared() {}

    /** The game waits for {@link DebugSession#sendInput}. Sent again if it still waits after a stop. */
    default void inputRequested(InputKind kind) {}

    default void logged(LogEntry entry) {}
}
