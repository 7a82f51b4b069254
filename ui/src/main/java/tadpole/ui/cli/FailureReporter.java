package tadpole.ui.cli;

import java.io.PrintStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** The last resort for a failure that nothing else handled: one line, and a stack trace only on request. */
final class FailureReporter implements Thread.UncaughtExceptionHandler {
    private final PrintStream err;

    FailureReporter(PrintStream err) {
        this.err = err;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        report(failure);
    }

    void report(Throwable failure) {
        err.println("tadpole: " + describe(rootCause(failure)));
        traceOnRequest(failure, err);
    }

    static void traceOnRequest(Throwable failure, PrintStream err) {
        if (Boolean.getBoolean("tadpole.trace")) {
            failure.printStackTrace(err);
        }
    }

    static Throwable rootCause(Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Throwable root = failure;
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            root = cause;
        }
        return root;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; to allow more, set TADPOLE_JAVA_OPTS to -Xmx4g or the like";
        }
        String kind = failure.getClass().getSimpleName();
        String message = failure.getMessage();
        String detail = message == null ? "" : message.lines().findFirst().orElse("");
        return "internal error: " + (detail.isBlank() ? kind : detail + " (" + kind + ")");
    }
}
