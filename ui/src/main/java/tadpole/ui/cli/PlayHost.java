package tadpole.ui.cli;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import tadpole.vm.runtime.host.SystemHost;

/** The host of {@code tadpole run}. A file that cannot be written is reported at once, and play goes on. */
final class PlayHost extends SystemHost {
    private final DebugLogFile log;
    private final PrintStream err;
    private final Set<String> failures = new HashSet<>();

    PlayHost(Terminal terminal, DebugLogFile log, PrintStream err) {
        super(terminal, log);
        this.log = log;
        this.err = err;
    }

    @Override
    public void writeFailed(String message) {
        if (failures.add(message)) {
            err.println("tadpole: " + message);
        }
    }

    boolean wroteEverything() {
        return failures.isEmpty() && !log.hasFailed();
    }
}
