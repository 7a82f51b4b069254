package tadpole.debugger;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.moment.Moment;

/**
 * A message from {@code t3DebugTrace(T3DebugLog, ...)} or from a breakpoint.
 *
 * @param location the line that logged it, if the image says
 * @param event its number for {@link Timeline#goToEvent} and {@link DebugListener#retracted}; -1 for a breakpoint's
 *     message, which is no part of the run
 * @param turn 0 in the game's opening
 * @param moment for {@link Timeline#goTo}
 * @param trigger that of the breakpoint whose message it is
 */
public record LogEntry(
        Instant time,
        String message,
        @Nullable SourceLocation location,
        int event,
        int turn,
        @Nullable Moment moment,
        @Nullable Trigger trigger) {
    public static final int NO_EVENT = -1;

    public LogEntry(Instant time, String message, @Nullable SourceLocation location, int event) {
        this(time, message, location, event, 0, null, null);
    }

    public LogEntry withMessage(String newMessage) {
        return new LogEntry(time, newMessage, location, event, turn, moment, trigger);
    }
}
