package tadpole.vm.runtime.object;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.interpreter.Callee;

/** Where an object's property is kept. It holds no value, so an assignment leaves it true. */
public final class Place {
    public final int property;

    /** The ID of the ancestor after which the search began, or 0. */
    final int after;

    /** Null if the property is not inherited. In a {@link Shape}, that means that the slot is the object's own. */
    public final @Nullable TadsObject definer;

    public final int slot;

    /** The method that was last called here. Whoever uses it checks that it is still the value. */
    public @Nullable Callee callee;

    Place(int property, int after, @Nullable TadsObject definer, int slot) {
        this.property = property;
        this.after = after;
        this.definer = definer;
        this.slot = slot;
    }

    public long valueFor(TadsObject receiver) {
        return (definer == null ? receiver : definer).valueAt(slot);
    }
}
