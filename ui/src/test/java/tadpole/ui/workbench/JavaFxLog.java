package tadpole.ui.workbench;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects the complaints that JavaFX would print on a user's terminal, until it is closed. */
final class JavaFxLog extends Handler implements AutoCloseable {
    private final Logger logger = Logger.getLogger("javafx");
    private final List<String> messages = new CopyOnWriteArrayList<>();

    JavaFxLog() {
        logger.addHandler(this);
    }

    List<String> messages() {
        return List.copyOf(messages);
    }

    @Override
    public void publish(LogRecord entry) {
        messages.add(entry.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
    }
}
