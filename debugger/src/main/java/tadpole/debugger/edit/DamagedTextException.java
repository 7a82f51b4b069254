package tadpole.debugger.edit;

/** A stored line cannot be read. The message names the line and the cause. */
public final class DamagedTextException extends Exception {
    private static final long serialVersionUID = 1;

    DamagedTextException(int line, String cause) {
        super("line " + line + ": " + cause);
    }
}
