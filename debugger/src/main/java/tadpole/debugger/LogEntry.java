package tadpole.debugger;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A message from {@code t3DebugTrace(T3DebugLog, ...)}, with the line that logged it if the image says. */
public record LogEntry(
        Instant time, String message, @Nullable SourceLocation location) {}
