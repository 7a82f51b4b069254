package tadpole.debugger;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A message from {@code t3DebugTrace(T3DebugLog, ...)} or from a breakpoint.
 *
 * @param location the line that logged it, if the image says
 * @param event its number for {@link Timeline#goToEvent} and {@link DebugListener#retracted}; -1 for a breakpoint's
 *     message, which is no part of the run
 */
public record LogEntry(
        Instant time, String message, @Nullable SourceLocation location, int event) {}
