package tadpole.debugger;

import tadpole.debugger.moment.Moment;

/** What a session tells its client. Called in order on the session's worker thread, so none of these may block. */
public interface DebugListener {
    /** A new run begins, with an empty timeline. {@link #running} follows. */
    default void started() {}

    /** A run began, or went on or set off along its timeline after a stop. The last stop's handles have expired. */
    default void running() {}

    default void stopped(Stop stop) {}

    /** Unless it was terminated, a run that has ended can still be travelled: it then runs and stops again. */
    default void ended(Ending ending) {}

    /**
     * Screen events and the game's log messages are numbered together, from 0 in each run. A client that needs only the
     * text can override {@link #output} and {@link #screenCleared} instead.
     */
    default void shown(int event, ScreenEvent content) {
        if (!content.plainText().isEmpty()) {
            output(content.plainText());
        } else if (content instanceof ScreenEvent.Cleared) {
            screenCleared();
        }
    }

    /** Takes the place of {@link #shown} for text in the main window that an expression of the author's has printed. */
    default void printedByEdit(int event, ScreenEvent content) {
        shown(event, content);
    }

    default void output(String text) {}

    default void screenCleared() {}

    default void logged(LogEntry entry) {}

    /** The run has gone back to before an event: it and all later ones have not happened. They may be sent again. */
    default void retracted(int firstEvent) {}

    /** The game waits for {@link DebugSession#sendInput}. Sent again if it still waits after a stop. */
    default void inputRequested(InputKind kind) {}

    /** Follows {@link #inputRequested} if a step, or a run to a line, is under way and will go on after the input. */
    default void stepAwaitsInput() {}

    /** Follows {@link #inputRequested}. Until the game gets its input or stops, it can be inspected under this name. */
    default void idle(StopId stop) {}

    /** A search backwards is taking a while, and has covered this share of the run. */
    default void searching(double fraction) {}

    /** Later moments no longer exist. {@link #branched} or {@link #diverged} follows, and says why. */
    default void futureDiscarded(Moment present) {}

    /** Typing or editing in the past has discarded the future. This is the run as it was. */
    default void branched(Recording abandoned) {}

    /** A replay did not do what the first pass did, so the run's future has been discarded. */
    default void diverged(String description) {}

    /**
     * Under {@link Launch#conditions}, a turn has begun or has come to the next prompt. Replaying the past sends none.
     */
    default void played(PlayedTurn turn) {}

    /** All the input of {@link Launch#recording} has been played, or the game ended first. */
    default void caughtUp(Recording.Comparison comparison) {}
}
