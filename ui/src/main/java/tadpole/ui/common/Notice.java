package tadpole.ui.common;

import java.util.Optional;

/** A message that stays across the top of the window until it is dismissed or no longer true. */
public record Notice(Severity severity, String text, Optional<Remedy> remedy) {
    /** A button beside the text. */
    public record Remedy(String title, Runnable action) {}

    public Notice(Severity severity, String text) {
        this(severity, text, Optional.empty());
    }

    public Notice offering(String title, Runnable action) {
        return new Notice(severity, text, Optional.of(new Remedy(title, action)));
    }

    /** How much it matters. */
    public enum Severity {
        INFO,
        WARNING,
        ERROR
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
}
