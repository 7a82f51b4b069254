package tadpole.vm.runtime.core;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.heap.HeapState;
import tadpole.vm.runtime.core.interpreter.ExecutionState;

/**
 * The whole state of a VM between two instructions, or at a prompt. It never changes and refers to no VM, so any VM of the
 * same program can go on from it, on any thread, any number of times.
 */
public final class Checkpoint {
    private final Program program;
    final HeapState heap;
    final ExecutionState execution;
    final Map<Class<?>, VmPart> parts;

    Checkpoint(Program program, HeapState heap, ExecutionState execution, Map<Class<?>, VmPart> parts) {
        this.program = program;
        this.heap = heap;
        this.execution = execution;
        this.parts = parts;
    }

    public boolean isOf(Program candidate) {
        return program.equals(candidate);
    }

    /** Garbage included. */
    public int objectCount() {
        return heap.objectCount();
    }

    /** The IDs, ascending, of the objects that were there at an earlier checkpoint, still are, and may have changed. */
    public List<Integer> survivorsTouchedSince(Checkpoint earlier) {
        return heap.survivorsTouchedSince(earlier.heap);
    }

    /** True only if nothing was written to an object between the two checkpoints. False proves nothing. */
    public boolean sharesObjectWith(Checkpoint other, int id) {
        return heap.sharesObjectWith(other.heap, id);
    }

    /** Roughly the memory that this adds to that of another checkpoint, since the two share what has not changed. */
    public long bytesBeyond(@Nullable Checkpoint other) {
        return heap.bytesBeyond(other == null ? null : other.heap);
    }
}
