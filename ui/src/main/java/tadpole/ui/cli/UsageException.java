package tadpole.ui.cli;

/** A mistake on the command line. The message is written for the user. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
