package tadpole.vm.runtime.core;

import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.value.Value;

/** A task that makes one call and returns its result. */
public final class SingleCall extends NativeTask {
    /** In place of a property: make an instance of the target. */
    public static final int NEW = -1;

    /** In place of a property: make a transient instance of the target. */
    public static final int NEW_TRANSIENT = -2;

    private final long target;
    private final int property;
    private final long[] arguments;

    /** With property 0, the target is a function. */
    public SingleCall(long target, int property, long... arguments) {
        this.target = target;
        this.property = property;
        this.arguments = arguments;
    }

    @Override
    public long step(Vm vm, long result) {
        if (result != Value.EMPTY) {
            return result;
        } else if (property < 0) {
            return vm.interpreter().startNew(target, arguments, property == NEW_TRANSIENT);
        }
        return property == 0 ? vm.callback(target, arguments) : vm.callbackMethod(target, property, arguments);
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(target);
        marker.mark(arguments);
    }
}
