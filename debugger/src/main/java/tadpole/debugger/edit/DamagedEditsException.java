package tadpole.debugger.edit;

/** Stored edits cannot be read. The message names the line and the cause. */
public final class DamagedEditsException extends Exception {
    private static final long serialVersionUID = 1;

    DamagedEditsException(int line, String cause) {
        super("The stored edits cannot be read: line " + line + ": " + cause + ".");
    }
}
