package tadpole.vm.runtime.core;

/** Thrown by a debugger to leave {@link Vm#run} with the run still open, so as to {@link Vm#resume} it elsewhere. */
public final class Rewind extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Rewind() {
        super(null, null, false, false);
    }
}
