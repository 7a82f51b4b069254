package tadpole.vm.runtime.core;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.heap.HeapState;
import tadpole.vm.runtime.core.interpreter.ExecutionState;

/** The whole state of a VM between two instructions, to which that same VM can return any number of times. */
public final class Checkpoint {
    final HeapState heap;
    final ExecutionState execution;
    final Map<Class<?>, VmPart> parts;

    Checkpoint(HeapState heap, ExecutionState execution, Map<Class<?>, VmPart> parts) {
        this.heap = heap;
        this.execution = execution;
        this.parts = parts;
    }

    /** Garbage included. */
    public int objectCount() {
        return heap.objectCount();
    }

    /** Roughly the memory that this adds to that of another checkpoint, since the two share what has not changed. */
    public long bytesBeyond(@Nullable Checkpoint other) {
        return heap.bytesBeyond(other == null ? null : other.heap);
    }
}
