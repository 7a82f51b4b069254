package tadpole.ui.session;

import java.util.List;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.PlayedTurn;
import tadpole.debugger.Recording;
import tadpole.debugger.moment.Moment;

/** Receives what the game produces, in order and in batches, on the UI thread. See DebugListener for the details. */
public interface GameObserver {
    /** A new run began, and events are numbered from 0 again. */
    default void started() {}

    /** In a flood, the older text of a batch is missing. */
    default void shown(List<Shown> events) {}

    /** Text that one of the author's own expressions has printed. It is no part of the game's screen. */
    default void printedByEdit(String text) {}

    default void logged(List<LogEntry> entries) {}

    /** The run has gone back: this screen event or log entry, and all later ones, have not happened. */
    default void retracted(int firstEvent) {}

    default void inputRequested(InputKind kind) {}

    default void searching(double fraction) {}

    default void futureDiscarded(Moment present) {}

    default void branched(Recording abandoned) {}

    /** The game has been played to some turn with its breakpoints silent. */
    default void caughtUp() {}

    /** None is missing, even in a flood. */
    default void played(List<PlayedTurn> turns) {}
}
