package tadpole.vm.make;

/** An expression that does not compile. The message is one line, for the author. */
public final class ExpressionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ExpressionException(String message) {
        super(message);
    }
}
