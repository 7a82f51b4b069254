package tadpole.vm.runtime.value;

/**
 * A run-time error. The interpreter turns it into the program's RuntimeError, so it carries no Java stack trace. Its
 * message is what the game sees, and must stay as the reference words it.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;
    private final String text;
    private final String detail;

    /** The parameters fill the blanks in the code's message. */
    public Fault(ErrorCode code, Object... parameters) {
        this(code, code.message(parameters), "");
    }

    private Fault(ErrorCode code, String text, String detail) {
        super(text, null, false, false);
        this.code = code;
        this.text = text;
        this.detail = detail;
    }

    /** Adds what an author would want to know, such as the index and the length. The game never sees this. */
    public Fault explained(String explanation) {
        return new Fault(code, text, explanation);
    }

    public static Fault indexOutOfRange(int index, int length) {
        return new Fault(ErrorCode.NO_SUCH_ELEMENT).explained("the index is " + index + " and the length " + length);
    }

    public ErrorCode code() {
        return code;
    }

    public String text() {
        return text;
    }

    /** The message with its explanation, if there is one. */
    public String describe() {
        return detail.isEmpty() ? text : text + ": " + detail;
    }
}
