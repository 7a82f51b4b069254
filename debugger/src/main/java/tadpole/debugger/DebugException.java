package tadpole.debugger;

/** A request that could not be met. The message is written for the game's author. */
public class DebugException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DebugException(String message) {
        super(message);
    }
}
