package tadpole.vm.runtime.value;

/** Thrown by a host or debugger to end the run at once and without complaint. The program cannot catch it. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Halt() {
        super(null, null, false, false);
    }
}
