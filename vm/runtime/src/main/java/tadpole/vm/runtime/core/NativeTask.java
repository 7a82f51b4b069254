package tadpole.vm.runtime.core;

import tadpole.vm.runtime.core.heap.Marker;

/**
 * The rest of an intrinsic that calls TADS code, such as {@code mapAll}. It is a frame of the VM's stack, not of Java's,
 * so that stepping goes through it and a checkpoint can copy it. An intrinsic starts one with {@link Vm#runTask}.
 */
public abstract class NativeTask implements Cloneable {
    /**
     * Goes on as far as it can. Returns the intrinsic's result, or else what one of {@link Vm#callback}, {@link
     * Vm#callbackMethod} and {@link Vm#callbackNew} returns, in which case this is called again with that call's result.
     *
     * @param result {@code Value.EMPTY} the first time
     */
    public abstract long step(Vm vm, long result);

    /** Marks what the task holds between steps. The intrinsic's {@code self} and arguments are marked already. */
    public void markReferences(Marker marker) {}

    /** Whether an exception from a callback stops here, the task going on as if the callback had returned nil. */
    public boolean ignoresExceptions() {
        return false;
    }

    /** A copy that later steps leave alone. This one is shallow; an override copies the arrays that it fills. */
    public NativeTask copy() {
        try {
            return (NativeTask) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
