package tadpole.vm.runtime.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.heap.HeapObject;

/**
 * What implements an intrinsic class.
 *
 * @param blank makes an instance for an image or saved game to fill; null if the class is abstract
 * @param constructor evaluates {@code new}; null if a program may not
 * @param methods the class's own methods, without inherited ones; a supplier, so that an unused table is never built
 */
public record ClassDefinition(
        @Nullable Supplier<HeapObject> blank, @Nullable NativeFunction constructor, Supplier<MethodTable> methods) {
    /** No instances, and no methods of its own. */
    public static final ClassDefinition ABSTRACT = new ClassDefinition(null, null, () -> MethodTable.EMPTY);
}
