package tadpole.debugger.session;

import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.debugger.BreakpointSpec;
import tadpole.debugger.DebugListener;
import tadpole.debugger.LogEntry;
import tadpole.debugger.SourceLocation;
import tadpole.debugger.control.SourceMap;
import tadpole.debugger.moment.Moment;
import tadpole.debugger.timeline.Transcript;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;

/** Stamps log messages with the time, and the line, turn and moment that the game is at. */
record DebugLog(
        CallStack stack, SourceMap sources, Transcript transcript, Supplier<Moment> now, DebugListener listener) {
    /** Logs a message of the debugger's own, which is no part of the run. */
    void note(String message) {
        listener.logged(entry(message, LogEntry.NO_EVENT, now.get()));
    }

    void breakpointSaid(BreakpointSpec breakpoint, String message, @Nullable SourceLocation location) {
        listener.logged(new LogEntry(
                Instant.now(),
                message,
                location,
                LogEntry.NO_EVENT,
                transcript.currentTurn(),
                now.get(),
                breakpoint.trigger()));
    }

    LogEntry entry(String message, int event, Moment moment) {
        Frame frame = stack.innermost();
        SourceLocation location = frame == null ? null : sources.locationOf(frame);
        return new LogEntry(Instant.now(), message, location, event, transcript.currentTurn(), moment, null);
    }
}
