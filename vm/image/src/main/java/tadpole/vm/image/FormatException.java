package tadpole.vm.image;

/** Bytes that do not follow the T3 format. The message gives the cause; whoever knows the file's name adds that. */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FormatException(String cause) {
        super(cause);
    }
}
