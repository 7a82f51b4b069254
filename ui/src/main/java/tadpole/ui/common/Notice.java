package tadpole.ui.common;

/** A message that stays across the top of the window until it is dismissed or no longer true. */
public record Notice(Severity severity, String text) {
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
