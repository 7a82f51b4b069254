package tadpole.vm.runtime.value;

/** Ends the run; the program cannot catch it. The message is for the user, and lacks only the file's name. */
public final class GameFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GameFailure(String message) {
        super(message);
    }

    public GameFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
