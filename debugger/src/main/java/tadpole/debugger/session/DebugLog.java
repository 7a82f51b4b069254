package tadpole.debugger.session;

import java.time.Instant;
import tadpole.debugger.DebugListener;
import tadpole.debugger.LogEntry;
import tadpole.debugger.control.SourceMap;
import tadpole.vm.runtime.core.interpreter.CallStack;
import tadpole.vm.runtime.core.interpreter.Frame;

/** Stamps log messages with the time, and the line that the game is on. */
record DebugLog(CallStack stack, SourceMap sources, DebugListener listener) {
    private static final int NO_EVENT = -1;

    /** Logs a message of the debugger's own, which is no part of the run. */
    void note(String message) {
        listener.logged(entry(message, NO_EVENT));
    }

    LogEntry entry(String message, int event) {
        Frame frame = stack.innermost();
        return new LogEntry(Instant.now(), message, frame == null ? null : sources.locationOf(frame), event);
    }
}
