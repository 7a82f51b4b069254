package tadpole.vm.runtime.object;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.interpreter.Method;

/** Where a {@link Lineage} inherits a property from. It holds no value, so an assignment leaves it true. */
public final class Place {
    final int property;

    /** The ID of the ancestor after which the search began, or 0. */
    final int after;

    /** Null if the property is not inherited. */
    public final @Nullable TadsObject definer;

    public final int slot;

    /** The method that was last called here, to save looking up its address. Whoever uses it checks the address. */
    public @Nullable Method lastMethod;

    Place(int property, int after, @Nullable TadsObject definer, int slot) {
        this.property = property;
        this.after = after;
        this.definer = definer;
        this.slot = slot;
    }
}
