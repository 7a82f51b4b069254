package tadpole.ui.session;

import java.util.List;
import tadpole.debugger.InputKind;
import tadpole.debugger.LogEntry;
import tadpole.debugger.Recording;
import tadpole.debugger.ScreenEvent;

/** Receives what the game produces, in order and in batches, on the UI thread. See DebugListener for the details. */
public interface GameObserver {
    /** A new run began, and events are numbered from 0 again. */
    default void started() {
        screenCleared();
    }

    /** In a flood, the older text of a batch is missing. */
    default void shown(List<Shown> events) {
        var text = new StringBuilder();
        for (Shown shown : events) {
            if (shown.content() instanceof ScreenEvent.Text printed) {
                text.append(printed.text());
            } else if (shown.content() instanceof ScreenEvent.Cleared) {
                text.setLength(0);
                screenCleared();
            }
        }
        output(text.toString());
    }

    default void screenCleared() {}

    default void output(String text) {}

    default void logged(List<LogEntry> entries) {}

    /** The run has gone back: this screen event or log entry, and all later ones, have not happened. */
    default void retracted(int firstEvent) {}

    default void inputRequested(InputKind kind) {}

    default void searching(double fraction) {}

    default void branched(Recording abandoned) {}

    default void caughtUp(Recording.Comparison comparison) {}
}
