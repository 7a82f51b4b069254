package tadpole.ui.common;

import java.util.Optional;

/**
 * A message that floats over the window.
 *
 * @param passes whether it goes away by itself. Otherwise it stays until it is dismissed or no longer true
 */
public record Notice(Severity severity, String text, Optional<Remedy> remedy, boolean passes) {
    /** A button beside the text. */
    public record Remedy(String title, Runnable action) {}

    /** How much it matters. */
    public enum Severity {
        INFO,
        WARNING,
        ERROR
    }

    /** Information passes, and a problem stays. */
    public Notice(Severity severity, String text) {
        this(severity, text, Optional.empty(), severity == Severity.INFO);
    }

    public static Notice info(String text) {
        return new Notice(Severity.INFO, text);
    }

    public static Notice warning(String text) {
        return new Notice(Severity.WARNING, text);
    }

    public static Notice error(String text) {
        return new Notice(Severity.ERROR, text);
    }

    /** Adds a button, for which the notice then waits. */
    public Notice offering(String title, Runnable action) {
        return new Notice(severity, text, Optional.of(new Remedy(title, action)), false);
    }

    /** For a failure that is over once it has been told, and leaves nothing to be mended. */
    public Notice passing() {
        return new Notice(severity, text, remedy, true);
    }
}
