package tadpole.vm.runtime.collection;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.Vm;

/** Reads values that can stand in for a list. */
public final class ListLike {
    private ListLike() {}

    /** See {@link Vm#elements}. */
    public static long @Nullable [] elements(Vm vm, long value) {
        VectorObject vector = vm.objectAs(value, VectorObject.class);
        return vector == null ? null : vector.toArray();
    }
}
