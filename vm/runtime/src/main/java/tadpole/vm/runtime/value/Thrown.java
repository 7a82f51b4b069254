package tadpole.vm.runtime.value;

/** A TADS exception object on its way through Java code. */
public final class Thrown extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long exception;

    public Thrown(long exception) {
        super(null, null, false, false);
        this.exception = exception;
    }

    public long exception() {
        return exception;
    }
}
