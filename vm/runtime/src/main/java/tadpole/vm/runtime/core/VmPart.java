package tadpole.vm.runtime.core;

import tadpole.vm.runtime.core.heap.Marker;

/** State that a family of intrinsics keeps outside the heap, such as the random generator. See {@link Vm#part}. */
public interface VmPart {
    /** A copy that the game's further progress leaves alone. Other VMs may copy it in turn, so it must refer to none. */
    VmPart copy();

    default void markReferences(Marker marker) {}

    /** The run is over, however it ended: flush and close. */
    default void shutDown(Vm vm) {}
}
