package tadpole.vm.runtime.core.interpreter;

/** Thrown by a debugger to abandon the innermost frame's present instruction, and go on elsewhere in its method. */
public final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int offset;

    /** The offset must be one at which a statement begins. */
    public Jump(int offset) {
        super(null, null, false, false);
        this.offset = offset;
    }
}
