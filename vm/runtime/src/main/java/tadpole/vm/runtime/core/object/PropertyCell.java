package tadpole.vm.runtime.core.object;

import org.jspecify.annotations.Nullable;
import tadpole.vm.runtime.core.interpreter.Method;
import tadpole.vm.runtime.value.Value;

/**
 * Where a property has been found. One that is inherited, or is a method, has a single place, which its definer keeps up to
 * date. Evaluating it then fetches nothing of the definer's, and such fetches are most of what a seldom-used property costs.
 */
public final class PropertyCell {
    /** The place of a property that no object defines, though an intrinsic class may. */
    public static final PropertyCell ABSENT = new PropertyCell(Value.NIL, 0, -1, Value.EMPTY);

    private static final long IN_THE_RECEIVER = Value.PENDING;

    /** Nil if the property is {@link #ABSENT}, or is in whichever object was asked. */
    public final long definer;

    public final int property;
    public final int slot;

    /** The value's code, once a caller has looked it up. */
    public @Nullable Method method;

    private long value;

    PropertyCell(long definer, int property, int slot, long value) {
        this.definer = definer;
        this.property = property;
        this.slot = slot;
        this.value = value;
    }

    /** Serves all objects that have a property of their own in this slot. */
    static PropertyCell inTheReceiver(int slot) {
        return new PropertyCell(Value.NIL, 0, slot, IN_THE_RECEIVER);
    }

    public boolean isInTheReceiver() {
        return value == IN_THE_RECEIVER;
    }

    /** No data, if the property {@link #isInTheReceiver}. */
    public long value() {
        return value;
    }

    public long valueFor(TadsObject receiver) {
        return value == IN_THE_RECEIVER ? receiver.valueAt(slot) : value;
    }

    void update(long newValue) {
        if (newValue != value) {
            value = newValue;
            method = null;
        }
    }
}
