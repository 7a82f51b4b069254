package tadpole.vm.runtime.value;

/** Asks the interpreter to construct and throw an exception class that the program exports. */
public final class ExportedFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String exportName;
    private final String fallback;
    private final long[] arguments;

    /**
     * @param exportName such as {@code File.FileNotFoundException}
     * @param fallback the text of the run-time error to raise if the program exports no such class
     */
    public ExportedFault(String exportName, String fallback, long... arguments) {
        super(fallback, null, false, false);
        this.exportName = exportName;
        this.fallback = fallback;
        this.arguments = arguments.clone();
    }

    public String exportName() {
        return exportName;
    }

    public long[] arguments() {
        return arguments.clone();
    }

    public Fault fallback() {
        return new Fault(ErrorCode.INTRINSIC_CLASS_FAILED, fallback);
    }
}
