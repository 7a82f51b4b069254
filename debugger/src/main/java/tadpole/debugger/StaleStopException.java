package tadpole.debugger;

/** The game has moved since the stop that a request names. */
public final class StaleStopException extends DebugException {
    private static final long serialVersionUID = 1;

    public StaleStopException() {
        super("The game has moved on since that stop.");
    }
}
