package tadpole.vm.runtime.core.interpreter;

import tadpole.vm.runtime.core.NativeTask;
import tadpole.vm.runtime.core.Vm;
import tadpole.vm.runtime.core.heap.HeapObject;
import tadpole.vm.runtime.core.heap.Marker;
import tadpole.vm.runtime.core.object.Definition;
import tadpole.vm.runtime.core.object.TadsObject;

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
        if (next == null) {
            return interruptedResult;
        }
        // As with a constructor, the target is the class that defines the method.
        Definition found = next instanceof TadsObject plain ? plain.find(vm.heap(), finalizeProperty) : null;
        long target = found == null ? next.value() : found.definer();
        return vm.interpreter().startMethodCall(next.value(), target, finalizeProperty, new long[0]);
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
