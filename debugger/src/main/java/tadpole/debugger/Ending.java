package tadpole.debugger;

/**
 * How a run ended.
 *
 * @param message a sentence for the user
 */
public record Ending(Kind kind, String message) {
    /** Who ended the run. */
    public enum Kind {
        FINISHED,
        TERMINATED,
        FAILED
    }
}
