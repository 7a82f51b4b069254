package tadpole.vm.runtime.core.interpreter;

import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;

/** Runs the finalizers that are due. */
final class Finalizing extends NativeTask {
    private final int finalizeProperty;

    /** R0 as the interrupted code left it. */
    private final long interruptedResult;

    Finalizing(int finalizeProperty, long interruptedResult) {
        this.finalizeProperty = finalizeProperty;
        this.interruptedResult = interruptedResult;
    }

    @Override
    public long step(Vm vm, long result) {
        HeapObject next = vm.heap().nextToFinalize();
        return next == null ? interruptedResult : vm.callbackMethod(next.value(), finalizeProperty);
    }

    @Override
    public boolean ignoresExceptions() {
        return true;
    }

    @Override
    public void markReferences(Marker marker) {
        marker.mark(interruptedResult);
    }
}
